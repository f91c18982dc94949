import { posix } from "node:path";
import { causeOf, usageError } from "../../common/errors.ts";
import type { Json } from "../../common/json.ts";
import { didYouMean } from "../../common/suggest.ts";
import { numberIn } from "../../common/text.ts";
import type { VaultFile } from "../../vault/file.ts";
import type { Note } from "../../vault/note.ts";
import type { Vault } from "../../vault/vault.ts";
import type { Context } from "./context.ts";
import { LazyFields, propertyValue } from "./metadata/field-values.ts";
import type { Row } from "./rows.ts";

/** Only a file of the vault: beside the note that holds the query, or else from the root. */
export const csvAt = (path: string, vault: Vault, holder: Note | undefined): VaultFile | undefined =>
  vault.fileAt(posix.join(holder?.folder ?? "", path)) ?? vault.fileAt(posix.join(".", path));

export function findCsv(path: string, { inquiry: { vault }, current }: Context): VaultFile {
  const file = csvAt(path, vault, current);
  if (file) return file;
  const others = vault.files.filter(({ extension }) => extension === "csv").map((each) => each.path);
  throw usageError(`csv() reads only files of the vault, which has no "${path}".${didYouMean(path, others)}`);
}

function cellJson(cell: string): Json {
  if (/^(?:true|TRUE|false|FALSE)$/.test(cell)) return cell.toLowerCase() === "true";
  return cell === "" ? null : cell.startsWith("+") ? cell : (numberIn(cell.trim()) ?? cell);
}

function recordsOf(file: VaultFile): string[][] {
  const { parse }: typeof import("csv-parse/sync") = require("csv-parse/sync");
  const text = file.text();
  const header = /^[^#\n].*/m.exec(text)?.[0] ?? "";
  const [delimiter = ","] = [",", "\t", "|", ";"].sort((a, b) => header.split(b).length - header.split(a).length);
  const lenient = { relax_column_count: true, relax_quotes: true, skip_empty_lines: true };
  try {
    return parse(text, { delimiter, comment: "#", comment_no_infix: true, ...lenient });
  } catch (error) {
    throw usageError(`${file.path}: ${causeOf(error)}`);
  }
}

/** Each record is a row, with the first line's cells as its keys. */
export function csvRows(file: VaultFile): Row[] {
  const [keys = [], ...records] = recordsOf(file);
  return records.map((cells, index) => {
    const fields = new LazyFields();
    for (const [column, key] of keys.slice(0, cells.length).entries())
      fields.add(key, () => propertyValue(cellJson(cells[column] ?? ""), (link) => link));
    const id = `${file.path}#${index}`;
    return { id, fields: fields.addSanitisedKeys(), file, place: id };
  });
}

import { posix } from "node:path";
import { memoize, memoizeWeak } from "../../common/collections.ts";
import { causeOf, usageError } from "../../common/errors.ts";
import type { Json } from "../../common/json.ts";
import { didYouMean } from "../../common/suggest.ts";
import { excerpt, numberIn } from "../../common/text.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import type { Note } from "../../core/vault/note.ts";
import type { Vault } from "../../core/vault/vault.ts";
import type { Environment } from "./environment.ts";
import { LazyFields, propertyValue } from "./metadata/field-values.ts";
import type { Row } from "./rows.ts";
import { sanitisedKey } from "./syntax/names.ts";

/** Finds a file in the vault by path: first relative to the note with the query or script, then to the vault's root. */
export const fileNear = (path: string, vault: Vault, holder: Note | undefined): VaultFile | undefined =>
  vault.fileAt(posix.join(path.startsWith("/") ? "." : (holder?.folder ?? ""), path)) ??
  vault.fileAt(posix.join(".", path));

export function findCsv(path: string, { context: { vault }, current }: Environment): VaultFile {
  const file = fileNear(path, vault, current);
  if (file) return file;
  const others = vault.files.filter(({ extension }) => extension === "csv").map((each) => each.path);
  throw usageError(`csv() reads only files of the vault, which has no "${path}".${didYouMean(path, others)}`);
}

function cellJson(cell: string): Json {
  if (/^(?:true|TRUE|false|FALSE)$/.test(cell)) return cell.toLowerCase() === "true";
  if (cell === "") return null;
  return cell.startsWith("+") ? cell : (numberIn(cell) ?? cell);
}

/** Matches the first line that Excel may add to declare the separator, such as `sep=;`. */
const SEPARATOR_LINE = /^"?sep=(.)"?[ ,;\t]*\n/i;
const SEPARATORS = [",", "\t", "|", ";"];

/** Guesses the separator: the candidate that occurs most often in the header line, outside quotes. */
function separatorIn(text: string): string {
  const header = /^[^#\n].*/m.exec(text)?.[0].replace(/"[^"]*"/g, "") ?? "";
  return SEPARATORS.reduce((best, each) => (header.split(each).length > header.split(best).length ? each : best));
}

function recordsOf(file: VaultFile): string[][] {
  const { parse }: typeof import("csv-parse/sync") = require("csv-parse/sync");
  const text = file.text();
  const named = SEPARATOR_LINE.exec(text)?.[1];
  try {
    // Replace Excel's `sep=` line with an empty line, so that line numbers in errors stay correct.
    return parse(text.replace(SEPARATOR_LINE, "\n"), {
      delimiter: named ?? separatorIn(text),
      comment: "#",
      comment_no_infix: true,
      ltrim: true,
      relax_column_count: true,
      relax_quotes: true,
      skip_empty_lines: true,
      skip_records_with_empty_values: true,
    });
  } catch (error) {
    throw usageError(`${file.path}: ${causeOf(error)}`);
  }
}

interface CsvTable {
  columns: string[];
  rows: Row[];
  /**
   * Returns the column's first cell that looks like a localized number or date but is read as text, or "" if none does.
   */
  misread(name: string): string;
}

/** Parses a CSV file into rows, using its first line as the column names. */
export const tableOf = memoizeWeak((file: VaultFile): CsvTable => {
  const [header = [], ...records] = recordsOf(file);
  const columns = header.map((name) => name.trim());
  const rows = records.map((cells, index) => {
    const fields = new LazyFields();
    for (const [column, key] of columns.slice(0, cells.length).entries())
      fields.add(key, () => propertyValue(cellJson(cells[column]?.trimEnd() ?? ""), (link) => link));
    const id = `${file.path}#${index}`;
    return { id, fields: fields.addSanitisedKeys(), file, place: id };
  });
  const misread = memoize((name: string): string => {
    const texts = rows.map(({ fields }) => fields.get(name)).filter((cell) => typeof cell === "string");
    return texts.find((text) => LOCAL_NUMBER.test(text) || LOCAL_DATE.test(text)) ?? "";
  });
  return { columns, rows, misread };
});

/**
 * Returns a message if the CSV file has no such column. It lists the actual columns, which reveals when a title line
 * was mistaken for the header.
 */
export function missingColumn(name: string, file: VaultFile): string | undefined {
  const { columns } = tableOf(file);
  if (columns.some((column) => column === name || sanitisedKey(column) === name)) return undefined;
  const read = excerpt(columns.map((column) => `"${column}"`).join(", "), 300);
  return `${file.path} has no column "${name}". ${read ? `Its first line gives the columns ${read}.` : "It is empty."}`;
}

/** Matches numbers that contain a comma, such as `12,5`, `1.234,75` and `1,234.75`. */
const LOCAL_NUMBER = /^-?\d+(?:[.,\s]\d{3})*,\d+(?:\.\d+)?$/;
/** Matches non-ISO dates, such as `14.03.2026`, `3/14/26` and `2026/03/14`. */
const LOCAL_DATE = /^(?:\d\d?([./])\d\d?\1(?:\d\d){1,2}|\d{4}\/\d\d\/\d\d)$/;

/**
 * Returns a hint if a column has localized numbers or dates. Spreadsheets save them that way, but Dataview reads them
 * as text.
 */
export function misreadCell(name: string, file: VaultFile): string | undefined {
  const cell = tableOf(file).misread(name);
  const model = cell && LOCAL_DATE.test(cell) ? "A date looks like 2026-03-14" : "A number looks like 1234.5";
  return cell && `${file.path}: "${cell}" in the column "${name}" is read as text. ${model}.`;
}

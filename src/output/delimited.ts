import { type Json, textOf } from "../common/json.ts";
import type { Grid, Lines } from "./grid.ts";
import { oneLine, safeLines } from "./safe-text.ts";

/** Puts `'` before a text that a spreadsheet would run as a formula. Numbers are left alone, since `-5` is none. */
function guarded(value: Json): string {
  const text = textOf(value);
  return typeof value !== "number" && /^(?:\s*[=+\-@]|[\t\r])/.test(text) ? `'${text}` : text;
}

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

function csvLine(values: Json[]): string {
  // Where the list separator is `;`, a spreadsheet would begin a new cell, perhaps a formula, after an unquoted one.
  const cells = values
    .map((value) => safeLines(guarded(value)))
    .map((text) => (/[",;\n\t]/.test(text) ? quoted(text) : text));
  // RFC 4180 ends lines in CRLF. A lone empty cell is quoted, or readers would skip its line.
  return `${cells.join(",") || '""'}\r`;
}

/** A spreadsheet strips the quotes off a cell that begins with one, which could uncover a formula. */
const tsvLine = (values: Json[]): string =>
  values.map((value) => oneLine(guarded(value)).replace(/^"(?=\s*[=+\-@])/, "'\"")).join("\t");

export function* csv({ headers, rows }: Grid): Lines {
  yield csvLine(headers);
  for (const row of rows) yield csvLine(row);
}

export function* tsv({ headers, rows }: Grid): Lines {
  yield tsvLine(headers);
  for (const row of rows) yield tsvLine(row);
}

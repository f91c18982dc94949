import { type Json, textOf } from "../common/json.ts";
import type { Grid, Lines } from "./grid.ts";
import { oneLine, safeLines } from "./safe-text.ts";

/** Prefixes `'` to text that a spreadsheet would run as a formula. Numbers such as `-5` are left alone. */
function guarded(value: Json): string {
  const text = textOf(value);
  return typeof value !== "number" && /^(?:\s*[=+\-@]|[\t\r])/.test(text) ? `'${text}` : text;
}

const quoted = (text: string): string => `"${text.replaceAll('"', '""')}"`;

function csvLine(values: Json[]): string {
  // Quote `;` too: in some locales it separates cells, and the text after it could be a formula.
  const cells = values
    .map((value) => safeLines(guarded(value)))
    .map((text) => (/[",;\n\t]/.test(text) ? quoted(text) : text));
  // RFC 4180 ends lines in CRLF. A lone empty cell is quoted, or readers would skip its line.
  return `${cells.join(",") || '""'}\r`;
}

/**
 * Formats a TSV line. A spreadsheet strips a cell's leading `"`, so text such as `"=A1` also gets a `'` to keep it from
 * running as a formula.
 */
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

import { type Json, textOf } from "../common/json.ts";
import type { Grid, Lines } from "./grid.ts";
import { oneLine } from "./safe-text.ts";

const MARKUP = /[\\|`*~[\]$]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#?\w+;)|([%=])(?=\1)|(?<=%)%|(?<==)=/gu;
/** A tag or block id may begin after white space or an escape. In `C#` and `x.org/#top` none does. */
const TAG_OR_ID = /(?<=^|\s|\\.)(?:#+|\^)/g;

const escapeSyntax = (text: string): string =>
  text
    .replace(MARKUP, "\\$&")
    .replace(TAG_OR_ID, (marks) => marks.replace(/./g, "\\$&"))
    .replaceAll("<", "&lt;");

/** Nothing in a text becomes markup, except that `[[links]]` stay links, for a table that is pasted into a note. */
export function markdownText(value: Json): string {
  const pieces = oneLine(textOf(value)).split(/(\[\[[^[\]<\\`]+\]\])(?!\()/);
  return pieces.map((piece, index) => (index % 2 === 1 ? piece.replaceAll("|", "\\|") : escapeSyntax(piece))).join("");
}

const row = (cells: string[]): string => `| ${cells.join(" | ")} |`;

export function* markdownTable({ headers, rows }: Grid): Lines {
  yield row(headers.map(markdownText));
  yield row(headers.map(() => "---"));
  for (const values of rows) yield row(values.map(markdownText));
}

// Formats a table to fit the terminal. Long cells are wrapped rather than truncated, so that none of the note's text is
// lost.

import stringWidth from "string-width";
import { sum } from "../../common/collections.ts";
import { type Element, isElement, type Node, textIn } from "../html/tree.ts";
import { inlineText, type Paint } from "./inline.ts";
import { widest, wrapped } from "./wrap.ts";

const GAP = "  ";
const MIN_COLUMN = 8;

/** Returns the content of a table that is outside any cell, such as the text after an unclosed `<table>`. */
export const outsideCells = ({ name, children }: Element): Node[] =>
  children.flatMap((child) => {
    if (name === "tr") return isElement(child, "td", "th") ? [] : child;
    return isElement(child, "thead", "tbody", "tfoot", "tr") ? outsideCells(child) : child;
  });

const rowsIn = ({ children }: Element): Element[] =>
  children.flatMap((child) => {
    if (isElement(child, "thead", "tbody", "tfoot")) return rowsIn(child);
    return isElement(child) && child.name === "tr" ? child : [];
  });

/** Matches where a line may wrap: at whitespace, or at any Chinese, Japanese or Korean character. */
const BETWEEN_WORDS = /[\s\u2e80-\ud7af\uf900-\ufaff\uff00-\uffef]+/;

/**
 * Computes column widths by shrinking the widest columns to a common cap, but never below a column's longest word.
 * Returns undefined if the table cannot fit. Words wider than the terminal are ignored, since they are split anyway.
 */
function fitted(columns: string[][], room: number, windowWidth: number): number[] | undefined {
  const needs = columns.map((cells) => {
    const words = cells.flatMap((cell) => cell.split(BETWEEN_WORDS)).filter((word) => stringWidth(word) <= windowWidth);
    return { min: widest(words), max: widest(cells.flatMap((cell) => cell.split("\n"))) };
  });
  for (let cap = Math.max(room, MIN_COLUMN); cap >= MIN_COLUMN; cap--) {
    const widths = needs.map(({ min, max }) => Math.max(min, Math.min(max, cap)));
    if (sum(widths) <= room) return widths;
  }
  return undefined;
}

function aligned(text: string, width: number, alignment: string | undefined): string {
  const room = Math.max(0, width - stringWidth(text));
  const left = alignment === "right" ? room : alignment === "center" ? room >> 1 : 0;
  return " ".repeat(left) + text + " ".repeat(room - left);
}

/** Fallback for a table that is too wide: prints each row as a record, with one `header: value` line per cell. */
function records(headers: string[], rows: string[][], width: number): string[] {
  return rows.flatMap((cells, index) => [
    ...(index > 0 ? [""] : []),
    ...cells.flatMap((cell, column) =>
      cell === "" ? [] : wrapped(headers[column] ? `${headers[column]}: ${cell}` : cell, width),
    ),
  ]);
}

export function tableLines(table: Element, width: number, paint: Paint): string[] {
  const cells = rowsIn(table).map(({ children }) => children.filter((child) => isElement(child, "td", "th")));
  const texts = cells.map((row) =>
    row.map(({ name, children }) =>
      name === "th" ? paint("bold", inlineText(children, paint)) : inlineText(children, paint),
    ),
  );
  const bodyStart = cells[0]?.[0]?.name === "th" ? 1 : 0;
  const columns = Array.from({ length: cells.reduce((max, { length }) => Math.max(max, length), 0) }, (_, at) => at);
  const byColumn = columns.map((column) => texts.map((row) => row[column] ?? ""));
  const widths = fitted(byColumn, width - GAP.length * (columns.length - 1), width);
  if (!widths)
    return records(
      bodyStart > 0 && texts.length > 1 ? (texts[0] ?? []) : [],
      texts.slice(Math.min(bodyStart, texts.length - 1)),
      width,
    );

  const alignments = columns.map((column) => {
    const body = cells.slice(bodyStart).map((row) => textIn(row[column] ?? "").trim());
    const isNumeric =
      bodyStart > 0 && body.some((text) => /\d/.test(text)) && body.every((text) => /^-?[\d.,]*$/.test(text));
    return cells[0]?.[column]?.attributes.align ?? (isNumeric ? "right" : undefined);
  });
  const rule = paint("dim", widths.map((each) => "─".repeat(each)).join(GAP));
  return texts.flatMap((row, index) => {
    const parts = widths.map((each, column) => wrapped(row[column] ?? "", each));
    const lines = Array.from({ length: Math.max(...parts.map(({ length }) => length)) }, (_, line) =>
      widths
        .map((each, column) => aligned(parts[column]?.[line] ?? "", each, alignments[column]))
        .join(GAP)
        .trimEnd(),
    );
    return index < bodyStart ? [...lines, rule] : lines;
  });
}

// A table that fits the window. Long cells are wrapped, not cut, since this is the note's own text.

import stringWidth from "string-width";
import { sum } from "../../common/collections.ts";
import { type Element, isElement, type Node, textIn } from "../html/tree.ts";
import { inlineText, type Paint } from "./inline.ts";
import { widest, wrapped } from "./wrap.ts";

const GAP = "  ";
const MIN_COLUMN = 8;

/** What stands in a table but in none of its cells, as after a `<table>` that is never closed. */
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

/** Chinese, Japanese and Korean may be broken after any character. */
const BETWEEN_WORDS = /[\s\u2e80-\ud7af\uf900-\ufaff\uff00-\uffef]+/;

/**
 * Narrows the widest columns to one common width, but none below its longest word. Gives nothing if they do not fit.
 * A word that is wider than the window is broken in any case.
 */
function fitted(columns: string[][], room: number, windowWidth: number): number[] | undefined {
  const needs = columns.map((cells) => {
    const words = cells.flatMap((cell) => cell.split(BETWEEN_WORDS)).filter((word) => stringWidth(word) <= windowWidth);
    return { least: widest(words), most: widest(cells.flatMap((cell) => cell.split("\n"))) };
  });
  for (let cap = Math.max(room, MIN_COLUMN); cap >= MIN_COLUMN; cap--) {
    const widths = needs.map(({ least, most }) => Math.max(least, Math.min(most, cap)));
    if (sum(widths) <= room) return widths;
  }
  return undefined;
}

function aligned(text: string, width: number, alignment: string | undefined): string {
  const room = Math.max(0, width - stringWidth(text));
  const left = alignment === "right" ? room : alignment === "center" ? room >> 1 : 0;
  return " ".repeat(left) + text + " ".repeat(room - left);
}

/** With too many columns for the window, each row is a record with a line for each cell. */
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
  const columns = Array.from({ length: cells.reduce((most, { length }) => Math.max(most, length), 0) }, (_, at) => at);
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

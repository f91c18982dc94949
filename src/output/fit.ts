import { isAscii } from "../common/text.ts";

/**
 * Normal text takes fewer UTF-16 code units than this per terminal column. So to fit a huge cell into n columns,
 * only n times this many code units need to be measured.
 */
const MAX_UNITS_PER_COLUMN = 8;
let segmenter: Intl.Segmenter | undefined;

export function widthOf(text: string): number {
  if (isAscii(text)) return text.length;
  const { default: stringWidth }: typeof import("string-width") = require("string-width");
  return stringWidth(text);
}

function take(text: string, width: number, fromEnd: boolean): string {
  if (width <= 0) return "";
  if (isAscii(text)) return fromEnd ? text.slice(-width) : text.slice(0, width);
  segmenter ??= new Intl.Segmenter("en");
  const characters = Array.from(segmenter.segment(text), ({ segment }) => segment);
  const kept: string[] = [];
  let left = width;
  for (const character of fromEnd ? characters.reverse() : characters) {
    left -= widthOf(character);
    if (left < 0) break;
    kept.push(character);
  }
  return (fromEnd ? kept.reverse() : kept).join("");
}

/** Truncates text to a terminal width with an ellipsis. `keep: "end"` cuts the start instead, which suits paths. */
export function fit(text: string, width: number, keep: "start" | "end" = "start"): string {
  // No character is wider than two columns.
  if (text.length * 2 <= width) return text;
  const units = Math.max(1, width) * MAX_UNITS_PER_COLUMN;
  const part = keep === "start" ? text.slice(0, units) : text.slice(-units);
  if (part.length === text.length && widthOf(text) <= width) return text;
  return keep === "start" ? `${take(part, width - 1, false).trimEnd()}…` : `…${take(part, width - 1, true)}`;
}

/** Removes the escape sequences of colours and hyperlinks. */
export const withoutColor = (text: string): string => text.replace(/\p{Cc}(?:\[[\d;]+m|\]8;;\P{Cc}*\p{Cc}\\)/gu, "");

export const padding = (text: string, width: number): string => " ".repeat(Math.max(0, width - widthOf(text)));

/** Joins pieces with spaces, wrapping the lines at `width`. A piece is never split, and may contain colour codes. */
export function wrapped(pieces: string[], width: number, indent: string): string[] {
  if (width === Infinity) return [pieces.join(" ")];
  const lines: string[] = [];
  let used = Infinity;
  for (const piece of pieces) {
    const needed = widthOf(withoutColor(piece));
    const fits = used + 1 + needed <= width;
    const margin = lines.length > 0 ? indent : "";
    lines.push(fits ? `${lines.pop()} ${piece}` : margin + piece);
    used = (fits ? used + 1 : margin.length) + needed;
  }
  return lines;
}

import stringWidth from "string-width";
import wrapAnsi from "wrap-ansi";

/** Minimum text width. In deeply nested quotes and lists, lines overflow the terminal rather than get narrower. */
const MIN_WIDTH = 8;

export const wrapped = (text: string, width: number): string[] =>
  wrapAnsi(text, Math.max(width, 2), { hard: true }).split("\n");

export const narrowed = (width: number, by: number): number => Math.max(width - by, MIN_WIDTH);

export const widest = (texts: string[]): number => texts.reduce((max, text) => Math.max(max, stringWidth(text)), 0);

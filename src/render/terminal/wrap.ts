import stringWidth from "string-width";
import wrapAnsi from "wrap-ansi";

/** Minimum text width. In deeply nested quotes and lists, lines overflow the terminal rather than get narrower. */
const MIN_WIDTH = 8;

/**
 * wrap-ansi takes quadratic time on a long word, so a word that would fill more lines than this is first cut into
 * pieces.
 */
const MAX_WORD_LINES = 50;

function withLongWordsCut(text: string, width: number): string {
  const length = width * MAX_WORD_LINES;
  if (text.length <= length) return text;
  const piece = new RegExp(`.{1,${length}}`, "gu");
  // The first alternative skips colour codes.
  return text.replace(/\p{Cc}\[\d+m|[^\s\p{Cc}]+/gu, (word) =>
    word.length > length ? (word.match(piece) ?? []).join("\n") : word,
  );
}

export const wrapped = (text: string, width: number): string[] =>
  wrapAnsi(withLongWordsCut(text, Math.max(width, 2)), Math.max(width, 2), { hard: true }).split("\n");

export const narrowed = (width: number, by: number): number => Math.max(width - by, MIN_WIDTH);

export const widest = (texts: string[]): number => texts.reduce((max, text) => Math.max(max, stringWidth(text)), 0);

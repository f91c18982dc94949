import {
  ALPHANUMERIC,
  BACKSLASH,
  byteClass,
  CLOSE_BRACKET,
  COLON,
  CONTINUATION_BYTE,
  HASH,
  indexOf,
  isIn,
  NONE,
  OPEN_BRACKET,
  OPEN_PAREN,
  skipWhile,
  startsWith,
} from "./codes.ts";

/**
 * The positions, in order, without which a block holds no link or no tag. Finding them takes a tenth of the time of a
 * scan, which then reads only the blocks that have one and stops after the last. A clue may be false, never missing.
 */
export type Clues = number[];

const MAY_BEGIN_TAG = byteClass("0-9A-Za-z_/\x80-\xff-");

export const isWebAddress = (bytes: Buffer, start: number, end: number): boolean =>
  startsWith(bytes, start, end, "https:") || startsWith(bytes, start, end, "http:");

/** `]]`, `](` unless it leads to the web, and the `]:` of a definition. */
export function linkClues(bytes: Buffer, start: number): Clues {
  const clues: Clues = [];
  const end = bytes.length;
  for (let at = indexOf(bytes, CLOSE_BRACKET, start); at !== NONE && at + 1 < end; ) {
    const next = bytes[at + 1];
    if (next === CLOSE_BRACKET || next === COLON || (next === OPEN_PAREN && !isWebAddress(bytes, at + 2, end)))
      clues.push(at);
    at = indexOf(bytes, CLOSE_BRACKET, at + 1);
  }
  return clues;
}

/** Whether a `]:` stands anywhere but at the end of `[[…]]:`. */
export function mayHoldDefinition(bytes: Buffer, start: number): boolean {
  for (let at = bytes.indexOf("]:", start); at !== NONE; at = bytes.indexOf("]:", at + 2)) {
    if (bytes[at - 1] !== CLOSE_BRACKET || bytes[at - 2] === BACKSLASH) return true;
  }
  return false;
}

/** Whether a line ends as the `===` or `---` under a heading usually does. */
export const mayHoldUnderline = (bytes: Buffer, start: number): boolean =>
  bytes.includes("==\n", start) || bytes.includes("--\n", start);

/** `#a`, but not `x#a`: in `#x#a` the first tag is the clue. A definition can make `[#a]` a link, and so a tag. */
export function tagClues(bytes: Buffer, start: number): Clues {
  const clues: Clues = [];
  for (let at = indexOf(bytes, HASH, start); at !== NONE && at + 1 < bytes.length; at = indexOf(bytes, HASH, at + 1)) {
    if (isIn(MAY_BEGIN_TAG, bytes[at + 1]) && (at === start || !isIn(ALPHANUMERIC, bytes[at - 1]))) clues.push(at);
  }
  if (clues.length === 0 || !mayHoldDefinition(bytes, start)) return clues;
  return clues.concat(linkClues(bytes, start)).sort((a, b) => a - b);
}

/** Whether a `[` with one character and a `]` after it stands anywhere. */
export function mayHoldTask(bytes: Buffer, start: number): boolean {
  for (let at = indexOf(bytes, OPEN_BRACKET, start); at !== NONE; at = indexOf(bytes, OPEN_BRACKET, at + 1)) {
    const close = skipWhile(CONTINUATION_BYTE, bytes, at + 2, bytes.length);
    if (close < bytes.length && bytes[close] === CLOSE_BRACKET) return true;
  }
  return false;
}

import {
  APOSTROPHE,
  BACKSLASH,
  BLANK,
  byteClass,
  CARET,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  COLON,
  decode,
  GREATER,
  isIn,
  LESS,
  NEWLINE,
  NONE,
  OPEN_BRACKET,
  OPEN_PAREN,
  PUNCTUATION,
  QUOTE,
  skipUntil,
  skipWhile,
  WHITE,
} from "./codes.ts";

export const MAX_LABEL_BYTES = 999;
const MAX_PAREN_DEPTH = 32;
const BARE_DESTINATION_STOP = byteClass("\x00- ()\\\x7f");
const LABEL_STOP = byteClass("[\\]");

/** Where `[label]` at `start` ends, or NONE. */
export function labelEnd(bytes: Buffer, start: number, end: number): number {
  const limit = Math.min(end, start + MAX_LABEL_BYTES + 2);
  let at = skipUntil(LABEL_STOP, bytes, start + 1, limit);
  while (at < limit && bytes[at] === BACKSLASH) at = skipUntil(LABEL_STOP, bytes, at + 2, limit);
  return at < limit && bytes[at] === CLOSE_BRACKET && skipWhile(WHITE, bytes, start + 1, at) < at ? at + 1 : NONE;
}

/** Where `[^label]` at `start` ends, or NONE. */
export function footnoteLabelEnd(bytes: Buffer, start: number, end: number): number {
  const after = bytes[start + 1] === CARET ? labelEnd(bytes, start, end) : NONE;
  return after > start + 3 && skipUntil(WHITE, bytes, start, after) === after ? after : NONE;
}

/** Labels match whatever their case and spacing. */
export const labelKey = (label: string): string =>
  label
    .replace(/[ \t\n]+/g, " ")
    .trim()
    .toLowerCase()
    .toUpperCase();

/** Where the destination at `start` ends, `<…>` included, or NONE. */
export function destinationEnd(bytes: Buffer, start: number, end: number): number {
  if (bytes[start] === LESS) {
    for (let at = start + 1; at < end; at++) {
      if (bytes[at] === GREATER) return at + 1;
      if (bytes[at] === LESS || bytes[at] === NEWLINE) break;
      if (bytes[at] === BACKSLASH && isIn(PUNCTUATION, bytes[at + 1])) at++;
    }
    return NONE;
  }
  let depth = 0;
  let at = skipUntil(BARE_DESTINATION_STOP, bytes, start, end);
  for (; at < end; at = skipUntil(BARE_DESTINATION_STOP, bytes, at + 1, end)) {
    const byte = bytes[at];
    if (byte === BACKSLASH) {
      if (at + 1 < end && isIn(PUNCTUATION, bytes[at + 1])) at++;
    } else if (byte === OPEN_PAREN) {
      if (++depth > MAX_PAREN_DEPTH) return NONE;
    } else if (byte === CLOSE_PAREN && depth > 0) depth--;
    else break;
  }
  return depth === 0 ? at : NONE;
}

/** Where the title at `start` ends, or NONE. */
function titleEnd(bytes: Buffer, start: number, end: number): number {
  const opener = bytes[start];
  if (opener !== QUOTE && opener !== APOSTROPHE && opener !== OPEN_PAREN) return NONE;
  const closer = opener === OPEN_PAREN ? CLOSE_PAREN : opener;
  for (let at = start + 1; at < end; at++) {
    const byte = bytes[at];
    if (byte === closer) return at + 1;
    if (byte === opener) break;
    if (byte === BACKSLASH) at++;
  }
  return NONE;
}

/** Given the end of the destination in `(destination "title")`, where the whole ends, or NONE. */
export function resourceEnd(bytes: Buffer, afterDestination: number, end: number): number {
  let at = skipWhile(WHITE, bytes, afterDestination, end);
  if (at > afterDestination && bytes[at] !== CLOSE_PAREN) {
    const afterTitle = titleEnd(bytes, at, end);
    if (afterTitle === NONE) return NONE;
    at = skipWhile(WHITE, bytes, afterTitle, end);
  }
  return at < end && bytes[at] === CLOSE_PAREN ? at + 1 : NONE;
}

export function destinationText(bytes: Buffer, start: number, end: number): string {
  return bytes[start] === LESS ? decode(bytes, start + 1, end - 1) : decode(bytes, start, end);
}

export interface Definition {
  label: string;
  destination: string;
  /** Where the next line's text begins. */
  next: number;
}

/** Reads `[label]: destination "title"` at `start`. */
export function readDefinition(bytes: Buffer, start: number, end: number): Definition | undefined {
  const afterLabel = start < end && bytes[start] === OPEN_BRACKET ? labelEnd(bytes, start, end) : NONE;
  if (afterLabel === NONE || afterLabel === end || bytes[afterLabel] !== COLON) return undefined;
  const from = skipWhile(WHITE, bytes, afterLabel + 1, end);
  const to = destinationEnd(bytes, from, end);
  if (to <= from) return undefined;
  const endsLine = (at: number): boolean => {
    const next = skipWhile(BLANK, bytes, at, end);
    return next === end || bytes[next] === NEWLINE;
  };
  const title = skipWhile(WHITE, bytes, to, end);
  const afterTitle = title > to ? titleEnd(bytes, title, end) : NONE;
  const last = afterTitle !== NONE && endsLine(afterTitle) ? afterTitle : to;
  if (!endsLine(last)) return undefined;
  const label = decode(bytes, start + 1, afterLabel - 1);
  return { label, destination: destinationText(bytes, from, to), next: skipWhile(WHITE, bytes, last, end) };
}

import { BLANK, byteAt, byteClass, isAt, PUNCTUATION, skipUntil, skipWhile, startsWith, WHITE } from "../bytes";
import {
  APOSTROPHE,
  BACKSLASH,
  CARET,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  COLON,
  GREATER,
  LESS,
  NEWLINE,
  NONE,
  OPEN_BRACKET,
  OPEN_PAREN,
  QUOTE,
  SPANS,
} from "../codes";
import * as host from "../host";
import { text } from "./inline-text";
import { wants } from "./triggers";

export const MAX_LABEL_BYTES = 999;
const MAX_PAREN_DEPTH = 32;
const BARE_DESTINATION_STOP = byteClass("\x00- ()\\\x7f");
const LABEL_STOP = byteClass("[\\]");

/** Returns the end of the `[label]` at `start`, or NONE. */
export function labelEnd(start: i32, end: i32): i32 {
  const limit = min(end, start + MAX_LABEL_BYTES + 2);
  let at = skipUntil(LABEL_STOP, start + 1, limit);
  while (at < limit && byteAt(at) === BACKSLASH) at = skipUntil(LABEL_STOP, at + 2, limit);
  return at < limit && byteAt(at) === CLOSE_BRACKET && skipWhile(WHITE, start + 1, at) < at ? at + 1 : NONE;
}

/** Returns the end of the `[^label]` at `start`, or NONE. */
export function footnoteLabelEnd(start: i32, end: i32): i32 {
  const after = byteAt(start + 1) === CARET ? labelEnd(start, end) : NONE;
  return after > start + 3 && skipUntil(WHITE, start, after) === after ? after : NONE;
}

export function isWebAddress(start: i32, end: i32): bool {
  return startsWith(start, end, "https:") || startsWith(start, end, "http:");
}

/** Returns the end of the link destination at `start`, including any `<…>` around it, or NONE. */
export function destinationEnd(start: i32, end: i32): i32 {
  if (byteAt(start) === LESS) {
    for (let at = start + 1; at < end; at++) {
      if (byteAt(at) === GREATER) return at + 1;
      if (byteAt(at) === LESS || byteAt(at) === NEWLINE) break;
      if (byteAt(at) === BACKSLASH && isAt(PUNCTUATION, at + 1)) at++;
    }
    return NONE;
  }
  let depth = 0;
  let at = skipUntil(BARE_DESTINATION_STOP, start, end);
  for (; at < end; at = skipUntil(BARE_DESTINATION_STOP, at + 1, end)) {
    const byte = byteAt(at);
    if (byte === BACKSLASH) {
      if (at + 1 < end && isAt(PUNCTUATION, at + 1)) at++;
    } else if (byte === OPEN_PAREN) {
      if (++depth > MAX_PAREN_DEPTH) return NONE;
    } else if (byte === CLOSE_PAREN && depth > 0) depth--;
    else break;
  }
  return depth === 0 ? at : NONE;
}

/** Returns the end of the link title at `start`, or NONE. */
function titleEnd(start: i32, end: i32): i32 {
  const opener = byteAt(start);
  if (opener !== QUOTE && opener !== APOSTROPHE && opener !== OPEN_PAREN) return NONE;
  const closer = opener === OPEN_PAREN ? CLOSE_PAREN : opener;
  for (let at = start + 1; at < end; at++) {
    const byte = byteAt(at);
    if (byte === closer) return at + 1;
    if (byte === opener) break;
    if (byte === BACKSLASH) at++;
  }
  return NONE;
}

/** Parses the rest of `(destination "title")` after the destination. Returns the position after the `)`, or NONE. */
export function resourceEnd(afterDestination: i32, end: i32): i32 {
  let at = skipWhile(WHITE, afterDestination, end);
  if (at > afterDestination && byteAt(at) !== CLOSE_PAREN) {
    const afterTitle = titleEnd(at, end);
    if (afterTitle === NONE) return NONE;
    at = skipWhile(WHITE, afterTitle, end);
  }
  return at < end && byteAt(at) === CLOSE_PAREN ? at + 1 : NONE;
}

function endsLine(at: i32, end: i32): bool {
  const next = skipWhile(BLANK, at, end);
  return next === end || byteAt(next) === NEWLINE;
}

/**
 * Reports the definition `[label]: destination "title"` at `start`. Returns the start of the next line's text, or NONE.
 */
export function readDefinition(start: i32, end: i32): i32 {
  const afterLabel = start < end && byteAt(start) === OPEN_BRACKET ? labelEnd(start, end) : NONE;
  if (afterLabel === NONE || afterLabel === end || byteAt(afterLabel) !== COLON) return NONE;
  const from = skipWhile(WHITE, afterLabel + 1, end);
  const to = destinationEnd(from, end);
  if (to <= from) return NONE;
  const title = skipWhile(WHITE, to, end);
  const afterTitle = title > to ? titleEnd(title, end) : NONE;
  const last = afterTitle !== NONE && endsLine(afterTitle, end) ? afterTitle : to;
  if (!endsLine(last, end)) return NONE;
  host.definition(start + 1, afterLabel - 1, from, to);
  if (wants(SPANS)) host.definitionSpan(start, last, text.lineAt(start));
  return skipWhile(WHITE, last, end);
}

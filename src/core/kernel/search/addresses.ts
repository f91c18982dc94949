// Blanks out URLs and character references so that they are not counted as words. `markdown/prose.ts` blanks other
// markup.
import { ALPHANUMERIC, byteAt, byteClass, isAt, LETTER, skipTo, skipUntil, skipWhile, startsWith } from "../bytes";
import { AMPERSAND, DOT, NEWLINE, SEMICOLON, SPACE } from "../codes";

const MARK = byteClass("&.:");
const ADDRESS_END = byteClass('\t\n "<>]`|\x80-\xff');

let start = 0;
let end = 0;

/** Overwrites the range with spaces and returns `to`. Newlines are kept so that line numbers do not change. */
export function blank(from: i32, to: i32): i32 {
  for (let at = from; at < to; ) {
    const lineEnd = skipTo(NEWLINE, at, to);
    memory.fill(at, <u8>SPACE, lineEnd - at);
    at = lineEnd + 1;
  }
  return to;
}

/** Blanks the URL around `at`, which is the colon of `https://…` or the dot of `www.…`. Returns the URL's end. */
function address(at: i32): i32 {
  let first = at;
  while (first > start && isAt(LETTER, first - 1)) first--;
  let last = skipUntil(ADDRESS_END, at, end);
  // Two-byte characters such as `é` may be part of the path. Three- and four-byte characters end the URL, because
  // Chinese text often follows a URL without a space.
  while (last < end && byteAt(last) >= 0x80 && byteAt(last) < 0xe0) last = skipUntil(ADDRESS_END, last + 1, end);
  return blank(first, last);
}

/** Blanks a character reference such as `&nbsp;` and returns the position to continue from. */
function reference(at: i32): i32 {
  const after = skipWhile(ALPHANUMERIC, at + 2, end);
  return after < end && byteAt(after) === SEMICOLON && byteAt(at + 1) > SPACE ? blank(at, after + 1) : at + 1;
}

/** Blanks the URL or character reference at this `&`, `.` or `:`, if any. Returns the position to continue from. */
function blankAt(at: i32): i32 {
  const mark = byteAt(at);
  if (mark === AMPERSAND) return reference(at);
  const isAddress = mark === DOT ? at - 3 >= start && startsWith(at - 3, end, "www") : startsWith(at, end, "://");
  return isAddress ? address(at) : at + 1;
}

export function blankAddresses(textStart: i32, textEnd: i32): void {
  start = textStart;
  end = textEnd;
  for (let at = skipUntil(MARK, start, end); at < end; ) at = skipUntil(MARK, blankAt(at), end);
}

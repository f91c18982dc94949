// Blanks out what a reader of a note does not see as words: comments, addresses, block ids and HTML tags. It is one quick pass for
// ranking, so it knows code by its fences and backticks only, and leaves the finer points to the Markdown scanner.
import {
  ALPHANUMERIC,
  byteAt,
  byteClass,
  find,
  isAt,
  LETTER,
  skipRun,
  skipTo,
  skipUntil,
  skipWhile,
  startsWith,
} from "../bytes";
import {
  AMPERSAND,
  BACKTICK,
  CARET,
  CLOSE_BRACKET,
  CLOSE_PAREN,
  COLON,
  DOT,
  GREATER,
  LESS,
  NEWLINE,
  NONE,
  OPEN_PAREN,
  PERCENT,
  SEMICOLON,
  SLASH,
  SPACE,
  TILDE,
} from "../codes";
import { CONTAINER_MARK, QUOTE_MARK } from "./line-marks";

const MARK = byteClass("%&.:<]^`~");
const ADDRESS_END = byteClass('\t\n "<>]`|\x80-\xff');
const TAG_END = byteClass("\n<>");
const DESTINATION_END = byteClass("\n()");
const IN_BLOCK_ID = byteClass("0-9A-Za-z-");
const FENCE_LENGTH = 3;
/** A backtick or an opening `(` looks no further for its partner, so a long line of them stays linear. */
const REACH = 2000;

let start = 0;
let end = 0;
/** Up to here the text is code, in which only addresses are blanked. */
let codeEnd = 0;
let mayCloseHtmlComment = true;

/** Line ends stay, so that lines keep their numbers. Gives `to`. */
function blank(from: i32, to: i32): i32 {
  for (let at = from; at < to; ) {
    const lineEnd = skipTo(NEWLINE, at, to);
    memory.fill(at, <u8>SPACE, lineEnd - at);
    at = lineEnd + 1;
  }
  return to;
}

function beginsLine(at: i32, marks: i32): bool {
  let before = at;
  while (before > start && isAt(marks, before - 1)) before--;
  return before === start || byteAt(before - 1) === NEWLINE;
}

/** `https://…` from its colon, or `www.…` from its dot. */
function address(at: i32): i32 {
  let first = at;
  while (first > start && isAt(LETTER, first - 1)) first--;
  let last = skipUntil(ADDRESS_END, at, end);
  // A path may have letters beyond ASCII, but Chinese follows an address without a space.
  while (last < end && byteAt(last) >= 0x80 && byteAt(last) < 0xe0) last = skipUntil(ADDRESS_END, last + 1, end);
  return blank(first, last);
}

function code(at: i32): i32 {
  const mark = byteAt(at);
  const after = skipRun(at, end);
  const length = after - at;
  const limit = skipTo(NEWLINE, after, min(end, after + REACH));
  const isFence = length >= FENCE_LENGTH && beginsLine(at, CONTAINER_MARK) && skipTo(mark, after, limit) === limit;
  if (!isFence && mark === TILDE) return after;
  const stop = isFence ? end : limit;
  for (let run = skipTo(mark, after, stop); run < stop; ) {
    const runEnd = skipRun(run, end);
    if (isFence ? runEnd - run >= length && beginsLine(run, QUOTE_MARK) : runEnd - run === length) {
      codeEnd = runEnd;
      return after;
    }
    run = skipTo(mark, runEnd, stop);
  }
  if (isFence) codeEnd = end;
  return after;
}

/** A mark within a line, as in `100%%`, opens a comment only if its partner is in its paragraph or ends a line. */
function comment(at: i32): i32 {
  const closer = find(at + 2, end, "%%");
  if (beginsLine(at, QUOTE_MARK)) return blank(at, closer === NONE ? end : closer + 2);
  if (closer === NONE) return at + 2;
  const endsLine = closer + 2 === end || byteAt(closer + 2) === NEWLINE;
  return endsLine || find(at, closer, "\n\n") === NONE ? blank(at, closer + 2) : at + 2;
}

function html(at: i32): i32 {
  if (mayCloseHtmlComment && startsWith(at, end, "<!--")) {
    const closer = find(at + 2, end, "-->");
    if (closer !== NONE) return blank(at, closer + 3);
    mayCloseHtmlComment = false;
  }
  if (!isAt(LETTER, byteAt(at + 1) === SLASH ? at + 2 : at + 1)) return at + 1;
  const closer = skipUntil(TAG_END, at + 1, end);
  return byteAt(closer) === GREATER ? blank(at, closer + 1) : at + 1;
}

/** The `(…)` of `[text](…)`. */
function destination(at: i32): i32 {
  const limit = min(end, at + REACH);
  let depth = 0;
  for (let next = at; next < limit && byteAt(next) !== NEWLINE; next = skipUntil(DESTINATION_END, next + 1, limit)) {
    depth += byteAt(next) === CLOSE_PAREN ? -1 : 1;
    if (depth === 0) return blank(at, next + 1);
  }
  return at;
}

/** `&nbsp;` is no word. */
function reference(at: i32): i32 {
  const after = skipWhile(ALPHANUMERIC, at + 2, end);
  return after < end && byteAt(after) === SEMICOLON && byteAt(at + 1) > SPACE ? blank(at, after + 1) : at + 1;
}

/** `^id` at the end of a line. */
function blockId(at: i32): i32 {
  const after = skipWhile(IN_BLOCK_ID, at + 1, end);
  return byteAt(at - 1) <= SPACE && (after === end || byteAt(after) === NEWLINE) ? blank(at, after) : at + 1;
}

/** Deals with the mark at a position, and gives where to go on. */
function pass(at: i32): i32 {
  const mark = byteAt(at);
  if (mark === DOT) return at - 3 >= start && startsWith(at - 3, end, "www") ? address(at) : at + 1;
  if (mark === COLON) return startsWith(at, end, "://") ? address(at) : at + 1;
  if (at < codeEnd) return at + 1;
  if (mark === BACKTICK || mark === TILDE) return code(at);
  if (mark === CARET) return blockId(at);
  if (mark === LESS) return html(at);
  if (mark === AMPERSAND) return reference(at);
  if (mark === PERCENT) return byteAt(at + 1) === PERCENT ? comment(at) : at + 1;
  // `[[a]](b)` is a wikilink and an aside.
  return byteAt(at + 1) === OPEN_PAREN && byteAt(at - 1) !== CLOSE_BRACKET ? destination(at + 1) : at + 1;
}

export function keepProse(textStart: i32, textEnd: i32): void {
  start = textStart;
  end = textEnd;
  codeEnd = 0;
  mayCloseHtmlComment = true;
  for (let at = skipUntil(MARK, start, end); at < end; ) at = skipUntil(MARK, pass(at), end);
}

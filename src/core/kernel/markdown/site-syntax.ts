// What site generators add to Markdown.
import {
  ALPHANUMERIC,
  BLANK,
  byteAt,
  byteClass,
  find,
  isAt,
  skipRun,
  skipUntil,
  skipWhile,
  startsWith,
} from "../bytes";
import { BANG, CLOSE_BRACE, COLON, EQUALS, NONE, QUESTION, QUOTE } from "../codes";

const ADMONITION_MODIFIER = byteClass("!+");
const BRACE_OR_LINE_END = byteClass("\n{}");
const CITATION = byteClass("0-9");
/** A longer number may be the id of a note. */
const MAX_CITATION_DIGITS = 3;
const AFTER_ATTRIBUTE_NAME = byteClass("\t =>");

/** The length of the mark `!!!`, `???+`, `===` or the `:` of a definition at `start`, or NONE. */
export function admonitionMarkLength(start: i32, end: i32): i32 {
  const byte = byteAt(start);
  if (byte === COLON) return isAt(BLANK, start + 1) ? 1 : NONE;
  if ((byte !== BANG && byte !== QUESTION && byte !== EQUALS) || skipRun(start, end) !== start + 3) return NONE;
  const markEnd = skipWhile(ADMONITION_MODIFIER, start + 3, end);
  const title = skipWhile(BLANK, markEnd, end);
  const hasTitle = title < end && (byteAt(title) === QUOTE || (byte !== EQUALS && isAt(ALPHANUMERIC, title)));
  return hasTitle ? markEnd - start : NONE;
}

/** Where the braces that open at `start` close, if that is on the same line and they hold no others; else NONE. */
export function bracesEnd(start: i32, end: i32): i32 {
  const close = skipUntil(BRACE_OR_LINE_END, start + 1, end);
  return close < end && byteAt(close) === CLOSE_BRACE ? close + 1 : NONE;
}

/** Whether a line of HTML has `markdown`, `markdown="1"` or another value but `0`. */
export function asksForMarkdown(start: i32, end: i32): bool {
  const at = find(start, end, " markdown");
  const after = at + " markdown".length;
  return at !== NONE && isAt(AFTER_ATTRIBUTE_NAME, after) && !startsWith(after, end, '="0"');
}

export function startsModuleCode(start: i32, end: i32): bool {
  return startsWith(start, end, "import ") || startsWith(start, end, "export ");
}

/** Whether what stands in double brackets from `start` to `close` is a link's text, a citation or a test of the shell. */
export function arePlainBrackets(start: i32, close: i32, end: i32): bool {
  if (startsWith(close + 2, end, "(") || (isAt(BLANK, start) && isAt(BLANK, close - 1))) return true;
  return close - start <= MAX_CITATION_DIGITS && skipWhile(CITATION, start, close) === close;
}

/** Whether the inside of a wikilink is `toc` in any case. */
export function isTocMarker(start: i32, end: i32): bool {
  const LOWER_CASE_BITS = 0x202020;
  const TOC_BACKWARDS = 0x636f74;
  return end - start === 3 && ((load<i32>(start) & 0xffffff) | LOWER_CASE_BITS) === TOC_BACKWARDS;
}

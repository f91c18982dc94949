// Recognizes the Markdown extensions of static site generators.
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
/** `[[123]]` is read as a citation up to this many digits. A longer number may be a note's id. */
const MAX_CITATION_DIGITS = 3;
const AFTER_ATTRIBUTE_NAME = byteClass("\t =>");

/**
 * Returns the length of the admonition marker at `start` (`!!!`, `???+`, `===` or a definition list's `:`), or NONE if
 * there is none.
 */
export function admonitionMarkLength(start: i32, end: i32): i32 {
  const byte = byteAt(start);
  if (byte === COLON) return isAt(BLANK, start + 1) ? 1 : NONE;
  if ((byte !== BANG && byte !== QUESTION && byte !== EQUALS) || skipRun(start, end) !== start + 3) return NONE;
  const markEnd = skipWhile(ADMONITION_MODIFIER, start + 3, end);
  const title = skipWhile(BLANK, markEnd, end);
  const hasTitle = title < end && (byteAt(title) === QUOTE || (byte !== EQUALS && isAt(ALPHANUMERIC, title)));
  return hasTitle ? markEnd - start : NONE;
}

/** Returns the end of the `{…}` at `start`. Returns NONE if the braces nest or do not close on the same line. */
export function bracesEnd(start: i32, end: i32): i32 {
  const close = skipUntil(BRACE_OR_LINE_END, start + 1, end);
  return close < end && byteAt(close) === CLOSE_BRACE ? close + 1 : NONE;
}

/** True if a line of HTML has a `markdown` attribute, such as `markdown="1"`, with any value other than `"0"`. */
export function hasMarkdownAttribute(start: i32, end: i32): bool {
  const at = find(start, end, " markdown");
  const after = at + " markdown".length;
  return at !== NONE && isAt(AFTER_ATTRIBUTE_NAME, after) && !startsWith(after, end, '="0"');
}

export function startsModuleCode(start: i32, end: i32): bool {
  return startsWith(start, end, "import ") || startsWith(start, end, "export ");
}

/**
 * True if `[[…]]` only looks like a wikilink. It may be:
 * Markdown link text (`[[a]](b)`), a citation (`[[1]]`) or a shell test (`[[ -f a ]]`).
 */
export function arePlainBrackets(start: i32, close: i32, end: i32): bool {
  if (startsWith(close + 2, end, "(") || (isAt(BLANK, start) && isAt(BLANK, close - 1))) return true;
  return close - start <= MAX_CITATION_DIGITS && skipWhile(CITATION, start, close) === close;
}

/** True if the text inside a wikilink is `toc`, ignoring case. */
export function isTocMarker(start: i32, end: i32): bool {
  const LOWER_CASE_BITS = 0x202020;
  const TOC_BACKWARDS = 0x636f74;
  return end - start === 3 && ((load<i32>(start) & 0xffffff) | LOWER_CASE_BITS) === TOC_BACKWARDS;
}

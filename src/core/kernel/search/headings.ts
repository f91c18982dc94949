// Decides from a line's shape whether a search match is in a heading, so that most notes need no full outline scan.
import { BLANK, byteAt, byteClass, find, isAt, skipRun, skipUntil, skipWhile, startsWith } from "../bytes";
import { DASH, DOLLAR, EQUALS, HASH, LESS, NEWLINE, NONE } from "../codes";
import { CONTAINER_MARK, QUOTE_MARK } from "./line-marks";
import { IN_HEADING, MAY_BE_IN_HEADING } from "./match-codes";

const BLOCK_MARK = byteClass("$<`~");
const ENDS_HEADING_TEXT = byteClass("#^{");
const MAX_LEVEL = 6;
/**
 * How far to look for the end of an HTML comment. The limit keeps many unclosed comments from taking quadratic time.
 */
const MAX_COMMENT_BYTES = 2000;

function startOfLine(start: i32, at: i32): i32 {
  let lineStart = at;
  while (lineStart > start && byteAt(lineStart - 1) !== NEWLINE) lineStart--;
  return lineStart;
}

/** True if a code, math or HTML block may have opened in the range, so the next line could be inside that block. */
function mayOpenBlock(start: i32, end: i32): bool {
  for (let at = skipUntil(BLOCK_MARK, start, end); at < end; at = skipUntil(BLOCK_MARK, at + 1, end)) {
    const mark = byteAt(at);
    if (mark !== LESS) {
      if (byteAt(at + 1) === mark && (mark === DOLLAR || byteAt(at + 2) === mark)) return true;
    } else if (startsWith(at, end, "<!--")) {
      if (find(at + 4, min(end, at + MAX_COMMENT_BYTES), "-->") === NONE) return true;
    } else {
      let before = at;
      while (before > start && isAt(CONTAINER_MARK, before - 1)) before--;
      if (before === start || byteAt(before - 1) === NEWLINE) return true;
    }
  }
  return false;
}

function isUnderlined(lineEnd: i32, end: i32): bool {
  const below = skipWhile(QUOTE_MARK, lineEnd + 1, end);
  if (below >= end || (byteAt(below) !== DASH && byteAt(below) !== EQUALS)) return false;
  const after = skipWhile(BLANK, skipRun(below, end), end);
  return after === end || byteAt(after) === NEWLINE;
}

/**
 * Checks whether the match from `at` to `matchEnd` is in a heading. Returns 0 if it is not, and otherwise
 * MAY_BE_IN_HEADING, plus IN_HEADING if that is certain. `start` and `end` bound the note's body.
 */
export function headingFlags(start: i32, at: i32, matchEnd: i32, lineEnd: i32, end: i32): i32 {
  const lineStart = startOfLine(start, at);
  if (byteAt(skipWhile(CONTAINER_MARK, lineStart, lineEnd)) !== HASH)
    return isUnderlined(lineEnd, end) ? MAY_BE_IN_HEADING : 0;
  const marksEnd = skipRun(lineStart, lineEnd);
  const isPlain = byteAt(lineStart) === HASH && marksEnd - lineStart <= MAX_LEVEL && isAt(BLANK, marksEnd);
  const isInText =
    at >= marksEnd &&
    matchEnd <= skipUntil(ENDS_HEADING_TEXT, marksEnd, lineEnd) &&
    !isAt(BLANK, at) &&
    !isAt(BLANK, matchEnd - 1);
  return isPlain && isInText && !mayOpenBlock(start, lineStart) ? MAY_BE_IN_HEADING | IN_HEADING : MAY_BE_IN_HEADING;
}

// Fast checks for the usual form of a note: LF line endings, and frontmatter between lines that are exactly `---`.
// Callers fall back to slower code for other notes.
import { byteAt, byteClass, skipTo, skipUntil, startsWith } from "./bytes";
import { NEWLINE, NONE } from "./codes";

const NUL_OR_CR = byteClass("\0\r");

export function containsNulOrCr(start: i32, end: i32): bool {
  return skipUntil(NUL_OR_CR, start, end) < end;
}

/**
 * Returns the position of the closing frontmatter fence, or NONE unless both fences are exactly `---` and no line
 * between them starts with `---` or `...`.
 */
export function bareClosingFence(start: i32, end: i32): i32 {
  if (!startsWith(start, end, "---\n")) return NONE;
  for (let at = start + 4; at + 3 < end; at = skipTo(NEWLINE, at, end) + 1) {
    if (byteAt(at) !== byteAt(at + 1)) continue;
    if (startsWith(at, end, "---")) return byteAt(at + 3) === NEWLINE ? at : NONE;
    if (startsWith(at, end, "...")) break;
  }
  return NONE;
}

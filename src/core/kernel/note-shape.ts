// What is true of nearly every note as saved. The caller has slower ways for the others.
import { byteAt, byteClass, skipTo, skipUntil, startsWith } from "./bytes";
import { NEWLINE, NONE } from "./codes";

const ZERO_OR_RETURN = byteClass("\0\r");

export function holdsZeroOrReturn(start: i32, end: i32): bool {
  return skipUntil(ZERO_OR_RETURN, start, end) < end;
}

/** Where the closing fence stands, if both fences are a bare `---` and no line between them begins like one. */
export function bareClosingFence(start: i32, end: i32): i32 {
  if (!startsWith(start, end, "---\n")) return NONE;
  for (let at = start + 4; at + 3 < end; at = skipTo(NEWLINE, at, end) + 1) {
    if (byteAt(at) !== byteAt(at + 1)) continue;
    if (startsWith(at, end, "---")) return byteAt(at + 3) === NEWLINE ? at : NONE;
    if (startsWith(at, end, "...")) break;
  }
  return NONE;
}

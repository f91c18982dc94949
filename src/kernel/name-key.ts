import { ALPHANUMERIC, byteAt, byteClass, isIn, skipUntil } from "./bytes";
import { DOT, NONE, SLASH } from "./codes";

const TARGET_STOP = byteClass("#|");
const FNV_PRIME = 16777619;

/**
 * A number that is the same for a file's folded name and the inside of any wikilink that can lead to it: a hash of the
 * letters and digits of the last segment, up to its first dot. NONE where Unicode has a say.
 */
export function nameKey(start: i32, end: i32): i32 {
  const targetEnd = skipUntil(TARGET_STOP, start, end);
  if (targetEnd === start) return NONE;
  let at = targetEnd;
  while (at > start && byteAt(at - 1) !== SLASH) at--;
  let hash = 0;
  for (; at < targetEnd && byteAt(at) !== DOT; at++) {
    const byte = byteAt(at);
    if (byte >= 0x80) return NONE;
    if (isIn(ALPHANUMERIC, byte)) hash = (hash ^ (byte | 0x20)) * FNV_PRIME;
  }
  return (hash ^ (hash >>> 15)) & 0x3fffffff;
}

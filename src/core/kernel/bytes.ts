// Byte-scanning helpers. The kernel reads UTF-8 from its own memory, so a position is a memory address. SIMD loads may
// read up to 16 bytes past the end of a range.
import { DASH, NEWLINE, NONE } from "./codes";

export const BLOCK = 16;

export function byteAt(at: i32): i32 {
  return load<u8>(at);
}

/**
 * A set of bytes, stored as the address of a 256-byte lookup table (1 for a member). A 16-byte table for SIMD lookups
 * follows it: for each value of a byte's low four bits, a bitmask of the high four bits that complete a member.
 */
export type ByteClass = i32;

const NIBBLE_TABLE = 256;
const HAS_NON_ASCII = NIBBLE_TABLE + BLOCK;
const CLASS_BYTES = HAS_NON_ASCII + 1;

export function allocate(bytes: i32): i32 {
  return <i32>heap.alloc(bytes);
}

export function clearClass(table: ByteClass): void {
  memory.fill(table, 0, CLASS_BYTES);
}

/** Adds the bytes in `members` to the class. Ranges such as `a-z` work as in a regex character class. */
export function addMembers(table: ByteClass, members: string): ByteClass {
  for (let at = 0; at < members.length; at++) {
    const first = members.charCodeAt(at);
    if (at + 2 < members.length && members.charCodeAt(at + 1) === DASH) at += 2;
    const last = members.charCodeAt(at);
    memory.fill(table + first, 1, last + 1 - first);
    if (last >= 0x80) store<u8>(table + HAS_NON_ASCII, 1);
    for (let byte = first; byte <= last && byte < 0x80; byte++) {
      const nibble = table + NIBBLE_TABLE + (byte & 15);
      store<u8>(nibble, byteAt(nibble) | (1 << (byte >> 4)));
    }
  }
  return table;
}

export function byteClass(members: string): ByteClass {
  return addMembers(allocate(CLASS_BYTES), members);
}

export const BLANK = byteClass("\t ");
export const WHITE = byteClass("\t\n ");
export const LETTER = byteClass("A-Za-z");
export const DIGIT = byteClass("0-9");
export const HEX_DIGIT = byteClass("0-9A-Fa-f");
export const ALPHANUMERIC = byteClass("0-9A-Za-z");
export const CONTINUATION_BYTE = byteClass("\x80-\xbf");
export const PUNCTUATION = byteClass("!-/:-@[-`{-~");

export function isIn(table: ByteClass, byte: i32): bool {
  return byteAt(table + byte) !== 0;
}

/** True if the byte at address `at` is in the class. */
export function isAt(table: ByteClass, at: i32): bool {
  return isIn(table, byteAt(at));
}

export function hexValue(byte: i32): i32 {
  return (byte & 15) + (byte > 64 ? 9 : 0);
}

/**
 * Returns a bitmask of which of the 16 bytes at `at` may be in the class. The mask is exact for ASCII. If the class has
 * any non-ASCII member, every non-ASCII byte is flagged.
 */
export function candidatesAt(table: ByteClass, at: i32): i32 {
  const block = v128.load(at);
  const allowedNibbles = i8x16.swizzle(v128.load(table + NIBBLE_TABLE), v128.and(block, i8x16.splat(15)));
  const bits = i8x16(1, 2, 4, 8, 16, 32, 64, -128, 0, 0, 0, 0, 0, 0, 0, 0);
  const highNibbles = i8x16.swizzle(bits, v128.and(i16x8.shr_u(block, 4), i8x16.splat(15)));
  const others = i8x16.bitmask(i8x16.eq(v128.and(allowedNibbles, highNibbles), i8x16.splat(0)));
  return (others ^ 0xffff) | (i8x16.bitmask(block) & -byteAt(table + HAS_NON_ASCII));
}

/** Returns the first position from `start` whose byte is not in the class, or `end`. */
export function skipWhile(table: ByteClass, start: i32, end: i32): i32 {
  let at = start;
  while (at < end && isAt(table, at)) at++;
  return at;
}

/** Returns the first position from `start` whose byte is in the class, or `end`. */
export function skipUntil(table: ByteClass, start: i32, end: i32): i32 {
  if (ASC_FEATURE_SIMD) {
    for (let block = start; block < end; block += BLOCK) {
      for (let bits = candidatesAt(table, block); bits !== 0; bits &= bits - 1) {
        const at = block + ctz(bits);
        if (isAt(table, at)) return min(at, end);
      }
    }
  } else for (let at = start; at < end; at++) if (isAt(table, at)) return at;
  return max(start, end);
}

/** Returns the position of the first `byte` at or after `start`, or `end` if there is none. */
export function skipTo(byte: i32, start: i32, end: i32): i32 {
  if (ASC_FEATURE_SIMD) {
    const wanted = i8x16.splat(<i8>byte);
    for (let block = start; block < end; block += BLOCK) {
      const bits = i8x16.bitmask(i8x16.eq(v128.load(block), wanted));
      if (bits !== 0) return min(block + ctz(bits), end);
    }
  } else for (let at = start; at < end; at++) if (byteAt(at) === byte) return at;
  return end;
}

/** Returns the end of the run of identical bytes that begins at `start`. */
export function skipRun(start: i32, end: i32): i32 {
  const byte = byteAt(start);
  let at = start;
  while (at < end && byteAt(at) === byte) at++;
  return at;
}

/** Returns the end of the range after trimming trailing spaces and tabs. */
export function trimEnd(start: i32, end: i32): i32 {
  let at = end;
  while (at > start && isAt(BLANK, at - 1)) at--;
  return at;
}

/** True if the range starts with `text`. Each character of `text` is compared as one byte, as it is in `find`. */
export function startsWith(start: i32, end: i32, text: string): bool {
  const length = text.length;
  if (start + length > end) return false;
  for (let index = 0; index < length; index++) if (byteAt(start + index) !== text.charCodeAt(index)) return false;
  return true;
}

export function find(start: i32, end: i32, text: string): i32 {
  const first = text.charCodeAt(0);
  for (let at = skipTo(first, start, end); at < end; at = skipTo(first, at + 1, end))
    if (startsWith(at, end, text)) return at;
  return NONE;
}

export function newlinesIn(start: i32, end: i32): i32 {
  let count = 0;
  for (let at = skipTo(NEWLINE, start, end); at < end; at = skipTo(NEWLINE, at + 1, end)) count++;
  return count;
}

/** Returns the length of this UTF-8 range in UTF-16 code units, which is its length as a JavaScript string. */
export function codeUnitsIn(start: i32, end: i32): i32 {
  let count = 0;
  for (let at = start; at < end; at++) {
    const byte = byteAt(at);
    count += byte >= 0xf0 ? 2 : (byte & 0xc0) === 0x80 ? 0 : 1;
  }
  return count;
}

/** Decodes the two- or three-byte UTF-8 character at `at`. Returns 0 for any other character. */
export function wideCharacterAt(at: i32): i32 {
  const lead = byteAt(at);
  const second = byteAt(at + 1) & 63;
  if (lead < 0xc0 || lead >= 0xf0) return 0;
  return lead < 0xe0 ? ((lead & 31) << 6) | second : ((lead & 15) << 12) | (second << 6) | (byteAt(at + 2) & 63);
}

/** True for the non-ASCII characters that JavaScript's `\s` matches. */
export function isWideSpace(character: i32): bool {
  if (character < 0x2000) return character === 0xa0 || character === 0x1680;
  if (character <= 0x2029) return character <= 0x200a || character >= 0x2028;
  return character === 0x202f || character === 0x205f || character === 0x3000 || character === 0xfeff;
}

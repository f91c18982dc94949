// A prefilter that finds where a word may occur, in any letter case or Unicode form. `vault/needle.ts` picks the word.
import {
  ALPHANUMERIC,
  addMembers,
  allocate,
  BLOCK,
  byteAt,
  byteClass,
  candidatesAt,
  clearClass,
  HEX_DIGIT,
  hexValue,
  isAt,
  isIn,
  skipWhile,
  startsWith,
} from "./bytes";
import { AMPERSAND, BACKSLASH, MAX_NEEDLE_BYTES, NONE, PERCENT, SEMICOLON } from "./codes";

const LOWER_CASE = 0x20;
/**
 * The Kelvin sign and the dotted capital I, in UTF-8. They are the only non-ASCII characters whose lowercase forms
 * contain ASCII letters (`k` and `i`).
 */
const KELVIN = 0xe284aa;
const DOTTED_I = 0xc4b0;

/** The word to search for. It contains only lowercase ASCII letters and digits. */
const word = allocate(MAX_NEEDLE_BYTES);
let length = 0;
/** The bytes that may start an escaped or non-ASCII form of the word. */
const stops = byteClass("");

/**
 * Sets the word that `findNeedle` searches for. If the word is empty, any non-ASCII byte is a candidate. With
 * `inLinks`, so are escapes that could encode a letter in a link, such as `%41` and `&#65;`.
 */
export function setNeedle(start: i32, end: i32, inLinks: bool): void {
  length = end - start;
  memory.copy(word, start, length);
  clearClass(stops);
  addMembers(stops, length === 0 ? "\0\\\x80-\xff" : "\0\\");
  if (inLinks) addMembers(stops, "%&");
  for (let at = start; at < end; at++) {
    if (startsWith(at, end, "k")) addMembers(stops, "\xe2");
    if (startsWith(at, end, "i")) addMembers(stops, "\xc4");
  }
}

function isWordAt(start: i32): bool {
  for (let index = 0; index < length; index++)
    if ((byteAt(start + index) | LOWER_CASE) !== byteAt(word + index)) return false;
  return length > 0;
}

function mayFoldToAscii(first: i32, second: i32, third: i32): bool {
  const pair = (first << 8) | second;
  return length === 0 || pair === DOTTED_I || ((pair << 8) | third) === KELVIN;
}

function escapedByte(at: i32): i32 {
  const isEscape = byteAt(at) === PERCENT && isAt(HEX_DIGIT, at + 1) && isAt(HEX_DIGIT, at + 2);
  return isEscape ? hexValue(byteAt(at + 1)) * 16 + hexValue(byteAt(at + 2)) : NONE;
}

function escapesLetter(at: i32): bool {
  const byte = escapedByte(at);
  if (byte === NONE) return byteAt(at + 1) === AMPERSAND;
  return byte < 0x80 ? isIn(ALPHANUMERIC, byte) : mayFoldToAscii(byte, escapedByte(at + 3), escapedByte(at + 6));
}

/**
 * True for a character reference that may encode a letter, such as `&#90;` or `&eacute;`. False for `&amp;` and other
 * common punctuation, and for the `&` in a URL.
 */
function isReference(at: i32, end: i32): bool {
  if (byteAt(skipWhile(ALPHANUMERIC, at + 2, end)) !== SEMICOLON) return false;
  const name = at + 1;
  if (startsWith(name, end, "amp;") || startsWith(name, end, "lt;") || startsWith(name, end, "gt;")) return false;
  return !(startsWith(name, end, "quot;") || startsWith(name, end, "apos;") || startsWith(name, end, "nbsp;"));
}

function mayBeAt(at: i32, end: i32, bodyStart: i32): bool {
  const byte = byteAt(at);
  if (!isIn(stops, byte)) return isWordAt(at);
  // In frontmatter, a quoted string can encode any letter with a backslash escape.
  if (byte === BACKSLASH) return at < bodyStart;
  if (byte === PERCENT) return escapesLetter(at);
  if (byte === AMPERSAND) return isReference(at, end);
  // A zero byte suggests undecoded UTF-16 or UTF-32, which could contain the word.
  return byte === 0 || mayFoldToAscii(byte, byteAt(at + 1), byteAt(at + 2));
}

function lettersAt(block: i32, index: i32): v128 {
  return i8x16.eq(v128.or(v128.load(block + index), i8x16.splat(<i8>LOWER_CASE)), v128.load8_splat(word + index));
}

/** Returns the first position from `start` where the word may occur, or `end`. */
export function findNeedle(start: i32, end: i32, bodyStart: i32): i32 {
  if (ASC_FEATURE_SIMD) {
    const last = max(length - 1, 0);
    for (let block = start; block < end; block += BLOCK) {
      const wordEnds = i8x16.bitmask(v128.and(lettersAt(block, 0), lettersAt(block, last)));
      for (let bits = wordEnds | candidatesAt(stops, block); bits !== 0; bits &= bits - 1) {
        const at = block + ctz(bits);
        if (at >= end || mayBeAt(at, end, bodyStart)) return min(at, end);
      }
    }
  } else for (let at = start; at < end; at++) if (mayBeAt(at, end, bodyStart)) return at;
  return end;
}

// Counts matches of an ASCII string in a note's bytes, for `languages/search/counter.ts`. `headings.ts` decides whether
// a match is in a heading.
import { BLOCK, byteAt, byteClass, isAt, skipTo, skipWhile, WHITE, wideCharacterAt } from "../bytes";
import { COLON, NEWLINE, SPACE } from "../codes";
import { headingFlags } from "./headings";
import { MAY_BE_IN_HEADING, NEEDS_DECODING, ONE_MATCH, OUTSIDE_KEYS } from "./match-codes";

const LOWER_CASE = 0x20;
const IN_KEY = byteClass("0-9A-Za-z_-");
const CAPITAL = byteClass("A-Z");

let text = 0;
let length = 0;
let matchCase: bool = false;

function isTextAt(start: i32): bool {
  for (let index = 0; index < length; index++) {
    const at = start + index;
    if ((byteAt(at) | (!matchCase && isAt(CAPITAL, at) ? LOWER_CASE : 0)) !== byteAt(text + index)) return false;
  }
  return true;
}

function textContains(byte: i32): bool {
  for (let index = 0; index < length; index++) if ((byteAt(text + index) | LOWER_CASE) === byte) return true;
  return false;
}

/** True if a space of the search text may follow this byte of the note. */
function hasSpaceAfter(byte: i32): bool {
  for (let index = 0; index < length; index++) {
    if (byteAt(text + index) !== SPACE) continue;
    if (index === 0 || byte >= 0x80 || (byteAt(text + index - 1) | LOWER_CASE) === (byte | LOWER_CASE)) return true;
  }
  return false;
}

/**
 * True if the non-ASCII character at `at` may be part of a match once it is folded: the Kelvin sign as k, İ as i, or a
 * no-break space as a space. The dot of İ remains as a mark after the i, so it can only end a match.
 */
function foldsIntoText(at: i32): bool {
  const character = wideCharacterAt(at);
  if (character === 0x212a) return textContains("k".charCodeAt(0));
  if (character === 0x130) return byteAt(text + length - 1) === "i".charCodeAt(0);
  return (character === 0xa0 || character === 0x202f) && hasSpaceAfter(byteAt(at - 1));
}

/**
 * True if the character at `at` may be a combining accent, which would turn a matched `e` into `é`. Characters below
 * U+0300, punctuation and Chinese characters never are.
 */
function mayBeAccent(at: i32): bool {
  if (byteAt(at) < 0xcc) return false;
  const character = wideCharacterAt(at);
  return !((character >= 0x2000 && character < 0x20d0) || (character >= 0x4e00 && character < 0xa000));
}

function isInKey(start: i32, at: i32, end: i32): bool {
  let keyStart = at;
  while (keyStart > start && isAt(IN_KEY, keyStart - 1)) keyStart--;
  if (keyStart === start || byteAt(keyStart - 1) !== NEWLINE) return false;
  const keyEnd = skipWhile(IN_KEY, at, end);
  return keyEnd >= at + length && byteAt(keyEnd) === COLON && isAt(WHITE, keyEnd + 1);
}

/** For each of 16 candidate start positions, checks whether byte `index` of the search text matches, ignoring case. */
function sameLetters(block: i32, index: i32): v128 {
  const lower = i8x16.splat(<i8>LOWER_CASE);
  return i8x16.eq(v128.or(v128.load(block + index), lower), v128.or(v128.load8_splat(text + index), lower));
}

/**
 * Returns the first position from `start` where a match may begin, or where a non-ASCII character may be equivalent to
 * an ASCII one, as the Kelvin sign is to k.
 */
function nextCandidate(start: i32, end: i32): i32 {
  if (ASC_FEATURE_SIMD) {
    for (let block = start; block < end; block += BLOCK) {
      const bytes = v128.load(block);
      const twoByteLeads = v128.or(i8x16.eq(bytes, i8x16.splat(<i8>0xc2)), i8x16.eq(bytes, i8x16.splat(<i8>0xc4)));
      const leads = v128.or(twoByteLeads, i8x16.eq(bytes, i8x16.splat(<i8>0xe2)));
      const bits = i8x16.bitmask(v128.or(leads, v128.and(sameLetters(block, 0), sameLetters(block, length - 1))));
      if (bits !== 0) return block + ctz(bits);
    }
    return end;
  }
  return start;
}

/**
 * Counts non-overlapping matches of the search text. Returns the count and the flags of `match-codes.ts` in one
 * integer, or NEEDS_DECODING. The search text must be non-empty, and lowercase unless `caseMatters`.
 */
export function countMatches(start: i32, end: i32, textStart: i32, textEnd: i32, caseMatters: bool): i32 {
  text = textStart;
  length = textEnd - textStart;
  matchCase = caseMatters;
  let packedCount = 0;
  let lineEnd = 0;
  for (let at = nextCandidate(start, end); at < end; at = nextCandidate(at + 1, end)) {
    if (byteAt(at) >= 0x80) {
      if (foldsIntoText(at)) return NEEDS_DECODING;
    } else if (at + length <= end && isTextAt(at)) {
      if (mayBeAccent(at + length)) return NEEDS_DECODING;
      packedCount += ONE_MATCH;
      if ((packedCount & OUTSIDE_KEYS) === 0 && !isInKey(start, at, end)) packedCount |= OUTSIDE_KEYS;
      if (at > lineEnd && (packedCount & MAY_BE_IN_HEADING) === 0) {
        lineEnd = skipTo(NEWLINE, at, end);
        packedCount |= headingFlags(start, at, at + length, lineEnd, end);
      }
      at += length - 1;
    }
  }
  return packedCount;
}

/** Returns the first match of the text that `countMatches` last counted conclusively, or `end` if there is none. */
export function nextMatch(start: i32, end: i32): i32 {
  for (let at = nextCandidate(start, end); at + length <= end; at = nextCandidate(at + 1, end))
    if (byteAt(at) < 0x80 && isTextAt(at)) return at;
  return end;
}

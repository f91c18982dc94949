import {
  ALPHANUMERIC,
  allocate,
  byteAt,
  byteClass,
  CONTINUATION_BYTE,
  DIGIT,
  find,
  isAt,
  isIn,
  isWideSpace,
  skipRun,
  skipTo,
  skipWhile,
  WHITE,
  wideCharacterAt,
} from "../bytes";
import { NONE, PERCENT, STAR, UNDERSCORE } from "../codes";
import { text } from "./inline-text";

export const MAY_BE_IN_TAG = byteClass("0-9A-Za-z_/\x80-\xff-");
const EMPHASIS_MARK = byteClass("%*=_~");
const MAX_URL_LOOKBACK = 256;

function endsTag(character: i32): bool {
  const isPunctuation = (character >= 0x2000 && character <= 0x206f) || (character >= 0x2e00 && character <= 0x2e7f);
  return isPunctuation || isWideSpace(character);
}

/** Returns the end of the tag whose `#` is at `hash`, or NONE if the tag name is empty or all digits. */
export function tagEnd(hash: i32, end: i32): i32 {
  let at = hash + 1;
  while (at < end && isAt(MAY_BE_IN_TAG, at) && !endsTag(wideCharacterAt(at))) at++;
  return skipWhile(DIGIT, hash + 1, at) === at ? NONE : at;
}

export function followsWhiteSpace(at: i32): bool {
  if (byteAt(at - 1) < 0x80) return isAt(WHITE, at - 1);
  return isWideSpace(wideCharacterAt(isAt(CONTINUATION_BYTE, at - 2) ? at - 3 : at - 2));
}

function markLength(mark: i32): i32 {
  return mark === STAR || mark === UNDERSCORE ? 1 : 2;
}

function canOpen(mark: i32, run: i32): bool {
  const previous = run > text.start ? byteAt(run - 1) : 0;
  return mark !== UNDERSCORE || !(isIn(ALPHANUMERIC, previous) || previous >= 0x80);
}

function inUrl(at: i32): bool {
  let word = at;
  while (word > text.start && at - word < MAX_URL_LOOKBACK && !isAt(WHITE, word - 1)) word--;
  const scheme = find(word, at, "://");
  return scheme !== NONE && find(scheme, at, ")") === NONE;
}

/**
 * Caches where an emphasis character, such as `*`, can first open and last close emphasis in a block of text. `block`
 * is the serial number of the block that the positions belong to.
 */
class Span {
  block: i32 = 0;
  firstOpener: i32 = 0;
  lastCloser: i32 = 0;
}

/** One `Span` for each ASCII character, indexed by the emphasis character's byte. */
const spans = allocate(128 * offsetof<Span>());
let block = 0;

export function resetEmphasis(): void {
  block++;
}

function spanOf(mark: i32): Span {
  const span = changetype<Span>(<usize>(spans + mark * offsetof<Span>()));
  if (span.block === block) return span;
  const end = text.end;
  span.block = block;
  span.firstOpener = end;
  span.lastCloser = NONE;
  for (let run = skipTo(mark, text.start, end); run < end; run = skipTo(mark, skipRun(run, end), end)) {
    const after = skipRun(run, end);
    if (after - run < markLength(mark)) continue;
    if (after < end && !isAt(WHITE, after) && canOpen(mark, run)) span.firstOpener = min(span.firstOpener, run);
    if (run > text.start && !isAt(WHITE, run - 1)) span.lastCloser = run;
  }
  return span;
}

/**
 * True if the `#` directly follows an emphasis delimiter, as in `**#a**` or `==b==#a` but not `2*#a`. Obsidian pairs
 * delimiters more loosely than CommonMark, so a matching one anywhere in the block is enough. `%%` needs no match.
 */
export function followsEmphasis(hash: i32): bool {
  const mark = byteAt(hash - 1);
  if (!isIn(EMPHASIS_MARK, mark)) return false;
  let run = hash - 1;
  while (run > text.start && byteAt(run - 1) === mark) run--;
  if (hash - run < markLength(mark) || inUrl(run)) return false;
  if (mark === PERCENT) return true;
  const span = spanOf(mark);
  return (canOpen(mark, run) && span.lastCloser > hash) || (span.firstOpener < run && !isAt(WHITE, run - 1));
}

/** Returns the tag's end without trailing underscores that close emphasis: the tag in `_see #a_` is `#a`. */
export function withoutCloser(hash: i32, end: i32): i32 {
  if (byteAt(end - 1) !== UNDERSCORE || spanOf(UNDERSCORE).firstOpener > hash) return end;
  let at = end;
  while (byteAt(at - 1) === UNDERSCORE) at--;
  return tagEnd(hash, at);
}

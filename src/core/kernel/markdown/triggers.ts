// Lets a scan skip text that cannot contain what the caller asked for. A trigger is a byte sequence that every wanted
// construct includes, such as `]]` for a wikilink. False positives are allowed, false negatives are not. The scanner
// parses only inline content that has a trigger, and stops after the last one.
import { ALPHANUMERIC, byteAt, byteClass, isAt, skipUntil } from "../bytes";
import {
  BACKSLASH,
  CLOSE_BRACKET,
  COLON,
  COMMENTS,
  EXPLICIT_IDS,
  HASH,
  HTML,
  INVISIBLE,
  ITEMS,
  LESS,
  LINKS,
  NONE,
  OPEN_PAREN,
  OUTLINE,
  PERCENT,
  SPANS,
  TAGS,
  WITH_LABELS,
} from "../codes";
import { isWebAddress } from "./link-syntax";
import { MAY_BE_IN_TAG } from "./tag-syntax";

const BRACKET = byteClass("]");
const BRACKET_OR_HASH = byteClass("#]");
const BRACKET_HASH_OR_PERCENT = byteClass("#%]");
const ANY_MARK = byteClass("#%<]");

let wanted = 0;
let end = 0;
let nextTrigger = 0;

export function beginScan(wantedFacts: i32, documentEnd: i32): void {
  wanted = wantedFacts;
  end = documentEnd;
  nextTrigger = NONE;
}

/** True if the current scan was asked for any of these flags. */
export function wants(facts: i32): bool {
  return (wanted & facts) !== 0;
}

export function wantsIds(): bool {
  return wants(OUTLINE) && wants(EXPLICIT_IDS);
}

function isTrigger(at: i32): bool {
  // A `#` after a letter or digit, as in `x#a`, does not start a tag. The exception, `#x#a`, is still scanned because
  // of its first `#`.
  if (byteAt(at) === HASH) return wants(TAGS) && isAt(MAY_BE_IN_TAG, at + 1) && !isAt(ALPHANUMERIC, at - 1);
  if (byteAt(at) === LESS) return true;
  const next = byteAt(at + 1);
  if (byteAt(at) === PERCENT) return next === PERCENT;
  // `]:` may be a link definition, as in `[label]: url`. Even a scan for tags needs those, because a definition turns
  // `[#a]` into a link that contains a tag. `[[a]]:` is never a definition.
  if (next === COLON) return byteAt(at - 1) !== CLOSE_BRACKET || byteAt(at - 2) === BACKSLASH;
  if (!wants(LINKS)) return false;
  return next === CLOSE_BRACKET || (next === OPEN_PAREN && !isWebAddress(at + 2, end));
}

function findTrigger(start: i32): i32 {
  let marks = BRACKET;
  if (wants(HTML)) marks = ANY_MARK;
  else if (wants(COMMENTS)) marks = BRACKET_HASH_OR_PERCENT;
  else if (wants(TAGS)) marks = BRACKET_OR_HASH;
  let at = skipUntil(marks, start, end);
  while (at < end && !isTrigger(at)) at = skipUntil(marks, at + 1, end);
  return at;
}

/**
 * True if the range may contain something the scan wants. Ranges must be queried in document order, because the
 * position of the next candidate is cached.
 */
export function hasTrigger(start: i32, rangeEnd: i32): bool {
  if (wants(OUTLINE | ITEMS | SPANS | INVISIBLE | WITH_LABELS)) return true;
  if (nextTrigger < start) nextTrigger = findTrigger(start);
  return nextTrigger < rangeEnd;
}

// Converts unambiguous single-line YAML scalars to JSON.
import {
  byteAt,
  byteClass,
  DIGIT,
  find,
  HEX_DIGIT,
  hexValue,
  isAt,
  LETTER,
  skipTo,
  skipUntil,
  skipWhile,
  startsWith,
} from "./bytes";
import { APOSTROPHE, COLON, DASH, DOT, NONE, PLUS, QUOTE, TILDE, ZERO } from "./codes";
import { json } from "./json-writer";

const INDICATOR = byteClass("?:,[]{}#&*!|>'\"%@`-");
const DOUBLE_QUOTED_STOP = byteClass('"\\');
const MAY_START_NUMBER = byteClass("+.0-9-");
const EXPONENT = byteClass("Ee");
const RADIX = byteClass("OXox");
/** The number of decimal digits that a double can always represent exactly. */
const MAX_DIGITS = 15;
const MAX_HEX_DIGITS = 12;

function isOneOf(start: i32, end: i32, lower: string, capitalised: string, upper: string): bool {
  if (end - start !== lower.length) return false;
  return startsWith(start, end, lower) || startsWith(start, end, capitalised) || startsWith(start, end, upper);
}

/** Returns "null", "true" or "false" if the range is that YAML keyword, and an empty string otherwise. */
export function keywordIn(start: i32, end: i32): string {
  if (end - start > 5) return "";
  if (isOneOf(start, end, "true", "True", "TRUE")) return "true";
  if (isOneOf(start, end, "false", "False", "FALSE")) return "false";
  return isOneOf(start, end, "null", "Null", "NULL") ? "null" : "";
}

export function writeString(start: i32, end: i32): void {
  json.byte(QUOTE);
  json.escaped(start, end);
  json.byte(QUOTE);
}

/** Returns the position of the first `"` or `\` after the opening quote at `start`. */
export function doubleQuotedStop(start: i32, end: i32): i32 {
  return skipUntil(DOUBLE_QUOTED_STOP, start + 1, end);
}

function writeQuoted(start: i32, end: i32): bool {
  const close = end - 1;
  if (close === start || byteAt(close) !== byteAt(start)) return false;
  if (byteAt(start) === QUOTE) {
    writeString(start + 1, close);
    return doubleQuotedStop(start, end) === close;
  }
  json.byte(QUOTE);
  let from = start + 1;
  for (let at = skipTo(APOSTROPHE, from, close); at < close; at = skipTo(APOSTROPHE, from, close)) {
    if (!startsWith(at, close, "''")) return false;
    json.escaped(from, at + 1);
    from = at + 2;
  }
  json.escaped(from, close);
  json.byte(QUOTE);
  return true;
}

function skipSign(at: i32): i32 {
  return byteAt(at) === DASH || byteAt(at) === PLUS ? at + 1 : at;
}

function areFewDigits(start: i32, end: i32): bool {
  return end > start && end - start <= MAX_DIGITS && skipWhile(DIGIT, start, end) === end;
}

function writeDecimal(start: i32, end: i32): bool {
  let digits = skipSign(start);
  const point = skipTo(DOT, digits, end);
  if (!areFewDigits(digits, point) || (point < end && !areFewDigits(point + 1, end))) return false;
  while (digits + 1 < point && byteAt(digits) === ZERO) digits++;
  if (byteAt(start) === DASH) json.byte(DASH);
  json.range(digits, end);
  return true;
}

function writeHexadecimal(start: i32, end: i32): bool {
  const digits = start + 2;
  if (!startsWith(start, end - 1, "0x") || end - digits > MAX_HEX_DIGITS) return false;
  if (skipWhile(HEX_DIGIT, digits, end) < end) return false;
  let value: u64 = 0;
  for (let at = digits; at < end; at++) value = value * 16 + <u64>hexValue(byteAt(at));
  json.integer(value);
  return true;
}

/**
 * True for numbers that only the `yaml` library parses, such as `1e3`, `.5`, `0o7` and `.inf`. A false positive only
 * costs time, since the library then parses the frontmatter.
 */
function mayBeOtherNumber(start: i32, end: i32): bool {
  if (byteAt(start) === ZERO && isAt(RADIX, start + 1) && skipWhile(HEX_DIGIT, start + 2, end) === end) return true;
  let at = skipWhile(DIGIT, skipSign(start), end);
  if (at < end && byteAt(at) === DOT) {
    if (end - at === 4 && at === skipSign(start) && skipWhile(LETTER, at + 1, end) === end) return true;
    at = skipWhile(DIGIT, at + 1, end);
  }
  if (at + 1 < end && isAt(EXPONENT, at)) at = skipWhile(DIGIT, skipSign(at + 1), end);
  return at >= end;
}

/**
 * Writes a trimmed YAML scalar as JSON. Returns false if it needs the full YAML parser. Part of it may have been
 * written by then, so the caller must discard the output.
 */
export function writeScalar(start: i32, end: i32): bool {
  const first = byteAt(start);
  const keyword = start === end || (first === TILDE && end === start + 1) ? "null" : keywordIn(start, end);
  if (keyword.length > 0) {
    json.text(keyword);
    return true;
  }
  if (first === QUOTE || first === APOSTROPHE) return writeQuoted(start, end);
  if (isAt(MAY_START_NUMBER, start)) {
    if (writeDecimal(start, end) || writeHexadecimal(start, end)) return true;
    if (mayBeOtherNumber(start, end)) return false;
  }
  if (isAt(INDICATOR, start) || byteAt(end - 1) === COLON) return false;
  writeString(start, end);
  return find(start, end, ": ") === NONE && find(start, end, " #") === NONE;
}

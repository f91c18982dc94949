// A fast YAML-to-JSON converter for typical frontmatter: top-level keys with single-line scalars or lists of them.
import {
  BLANK,
  byteAt,
  byteClass,
  find,
  isAt,
  isWideSpace,
  skipTo,
  skipUntil,
  skipWhile,
  trimEnd,
  wideCharacterAt,
} from "./bytes";
import {
  APOSTROPHE,
  AT_SIGN,
  BACKTICK,
  CLOSE_BRACKET,
  COLON,
  COMMA,
  DASH,
  HASH,
  INVALID_YAML,
  NEWLINE,
  NONE,
  OPEN_BRACKET,
  QUOTE,
  SPACE,
} from "./codes";
import { json } from "./json-writer";
import { doubleQuotedStop, keywordIn, writeScalar, writeString } from "./plain-scalar";

const MAY_BE_UNSUPPORTED = byteClass("\0-\t\v-\x1f\x7f\xc2\xe1-\xe3\xef");
const WORD = byteClass("0-9A-Z_a-z");
const WORD_OR_AMPERSAND = byteClass("&0-9A-Z_a-z");
const KEY_START = byteClass("A-Z_a-z\x80-\xff");
const KEY_CHARACTER = byteClass(" ./0-9A-Z_a-z\x80-\xff-");
const BRACKET = byteClass("[]{}");
const NO_BREAK_SPACE = 0xa0;
const MAX_KEY_BYTES = 600;
const READ = 0;

let keys = 0;
/** True if the last key has no value on its own line, so list items may follow. */
let keyIsOpen = false;
let listIndent = NONE;

/**
 * True if the range has a tab, a control character, or Unicode white space that JavaScript's `trim` strips but YAML
 * keeps.
 */
function hasUnsupportedCharacter(start: i32, end: i32): bool {
  for (let at = skipUntil(MAY_BE_UNSUPPORTED, start, end); at < end; at = skipUntil(MAY_BE_UNSUPPORTED, at + 1, end)) {
    const character = wideCharacterAt(at);
    if (character === NO_BREAK_SPACE) {
      if (!isAt(WORD_OR_AMPERSAND, at - 1) || !isAt(WORD_OR_AMPERSAND, at + 2)) return true;
    } else if (character < NO_BREAK_SPACE || character > 0xfffd || isWideSpace(character)) return true;
  }
  return false;
}

/** Writes the plain `key:` that starts the line. Returns the start of its value, or NONE if there is no such key. */
function writeKey(start: i32, end: i32): i32 {
  const colon = skipWhile(KEY_CHARACTER, start, end);
  if (colon === end || byteAt(colon) !== COLON || (colon + 1 < end && byteAt(colon + 1) !== SPACE)) return NONE;
  if (!isAt(KEY_START, start) || byteAt(colon - 1) === SPACE || colon - start > MAX_KEY_BYTES) return NONE;
  if (keywordIn(start, colon).length > 0) return NONE;
  writeString(start, colon);
  json.byte(COLON);
  return skipWhile(BLANK, colon + 1, end);
}

function writeFlowList(start: i32, end: i32): bool {
  const close = end - 1;
  if (byteAt(close) !== CLOSE_BRACKET || find(start, end, "<%") !== NONE) return false;
  json.byte(OPEN_BRACKET);
  const isEmpty = skipWhile(BLANK, start + 1, close) === close;
  for (let comma = start; comma < close && !isEmpty; ) {
    if (comma > start) json.byte(COMMA);
    const first = skipWhile(BLANK, comma + 1, close);
    comma = skipTo(COMMA, first, close);
    const isQuoted = byteAt(first) === QUOTE || byteAt(first) === APOSTROPHE;
    if (first === comma || (!isQuoted && skipUntil(BRACKET, first, comma) < comma)) return false;
    if (!writeScalar(first, trimEnd(first, comma))) return false;
  }
  json.byte(CLOSE_BRACKET);
  return true;
}

/** True for values that YAML always rejects, such as `@ana` and `"say "hi""`. */
function isSurelyInvalid(start: i32, end: i32): bool {
  const first = byteAt(start);
  if (first !== QUOTE) return first === AT_SIGN || first === BACKTICK;
  const close = doubleQuotedStop(start, end);
  return close + 1 < end && byteAt(close) === QUOTE && byteAt(close + 1) !== SPACE && byteAt(close + 1) !== COLON;
}

/** True if an unquoted value contains `: `, as in `title: Bread: a primer`, which is invalid YAML. */
function hasSecondColon(start: i32, end: i32): bool {
  return isAt(WORD, start) && find(start, skipTo(HASH, start, end), ": ") !== NONE;
}

/** Writes a list item such as `- Bread: a primer`, which YAML parses as a map with one key. */
function writePair(start: i32, end: i32): bool {
  json.text("{");
  const value = writeKey(start, end);
  if (value === NONE || value === end || !writeScalar(value, end)) return false;
  json.text("}");
  return true;
}

function readItem(dash: i32, end: i32, indent: i32): i32 {
  if (dash + 1 < end && byteAt(dash + 1) !== SPACE) return NONE;
  // An unindented item cannot follow `key: value`.
  if (!keyIsOpen) return indent === 0 && keys > 0 ? INVALID_YAML : NONE;
  if (listIndent !== NONE && indent !== listIndent) return NONE;
  json.byte(listIndent === NONE ? OPEN_BRACKET : COMMA);
  listIndent = indent;
  const value = skipWhile(BLANK, dash + 1, end);
  const before = json.at;
  if (writeScalar(value, end)) return READ;
  json.at = before;
  if (writePair(value, end)) return READ;
  return isSurelyInvalid(value, end) ? INVALID_YAML : NONE;
}

function closeKey(): void {
  if (keyIsOpen) json.text(listIndent === NONE ? "null" : "]");
  listIndent = NONE;
}

function readKey(start: i32, end: i32): i32 {
  closeKey();
  if (keys++ > 0) json.byte(COMMA);
  const value = writeKey(start, end);
  if (value === NONE) return NONE;
  keyIsOpen = value === end;
  if (keyIsOpen || (byteAt(value) === OPEN_BRACKET ? writeFlowList(value, end) : writeScalar(value, end))) return READ;
  return isSurelyInvalid(value, end) || hasSecondColon(value, end) ? INVALID_YAML : NONE;
}

/**
 * Converts the YAML to JSON at `output` and returns the output's end. Each input byte produces at most six bytes.
 * Returns NONE for unsupported YAML, or INVALID_YAML if the `yaml` library would certainly reject it.
 */
export function plainYamlToJson(start: i32, end: i32, output: i32): i32 {
  if (hasUnsupportedCharacter(start, end)) return NONE;
  keys = 0;
  keyIsOpen = false;
  json.at = output;
  json.text("{");
  for (let at = start; at < end; ) {
    const lineEnd = skipTo(NEWLINE, at, end);
    const first = skipWhile(BLANK, at, lineEnd);
    if (first < lineEnd && byteAt(first) !== HASH) {
      const textEnd = trimEnd(first, lineEnd);
      const outcome = byteAt(first) === DASH ? readItem(first, textEnd, first - at) : readKey(at, textEnd);
      if (outcome !== READ) return outcome;
    }
    at = lineEnd + 1;
  }
  closeKey();
  json.text("}");
  return json.at;
}

/**
 * Returns the number of keys in the last `plainYamlToJson` input. If the parsed JSON has fewer, a key was duplicated.
 */
export function plainYamlKeys(): i32 {
  return keys;
}

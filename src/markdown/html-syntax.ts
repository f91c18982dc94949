import { htmlBlockNames, htmlRawNames } from "micromark-util-html-tag-name";
import {
  APOSTROPHE,
  BANG,
  BLANK,
  byteClass,
  decode,
  EQUALS,
  find,
  GREATER,
  indexOf,
  isIn,
  LETTER,
  NONE,
  QUESTION,
  QUOTE,
  SLASH,
  skipUntil,
  skipWhile,
  startsWith,
  WHITE,
} from "./codes.ts";

const TAG_NAME = byteClass("0-9A-Za-z-");
const ATTRIBUTE_START = byteClass(":A-Z_a-z");
const ATTRIBUTE_NAME = byteClass("0-9A-Za-z_.:-");
const UNQUOTED_VALUE_STOP = byteClass(" \t\n\"'=<>`");
const SCHEME = byteClass("+.0-9A-Za-z-");
const URL_CHARACTER = byteClass("!-;=?-~\x80-\xff");
const EMAIL_CHARACTER = byteClass("0-9A-Za-z_.!#$%&'*+/=?^`{|}~@-");
const EMAIL = /^[^@]+@[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?(?:\.[a-z\d](?:[a-z\d-]{0,61}[a-z\d])?)*$/i;
const MAX_EMAIL_LENGTH = 320;
const BLOCK_NAMES = new Set(htmlBlockNames);
const RAW_END = new RegExp(`</(?:${htmlRawNames.join("|")})>`, "i");

/** For `<!--` and its kin at `start`, the text that closes it. It may begin two bytes in, as in `<!-->`. */
export function closerOfSpecial(bytes: Buffer, start: number, end: number): string | undefined {
  if (bytes[start + 1] === QUESTION) return "?>";
  if (bytes[start + 1] !== BANG) return undefined;
  if (startsWith(bytes, start, end, "<!--")) return "-->";
  if (startsWith(bytes, start, end, "<![CDATA[")) return "]]>";
  return isIn(LETTER, bytes[start + 2]) ? ">" : undefined;
}

/**
 * The end of the opening or closing tag at `start`. When there is none, the result is negative: minus the position
 * reached, so that a caller can bound the work spent on text that only looks like tags.
 */
export function tagEnd(bytes: Buffer, start: number, end: number): number {
  const closing = bytes[start + 1] === SLASH;
  const name = start + (closing ? 2 : 1);
  if (name >= end || !isIn(LETTER, bytes[name])) return -name;
  let at = skipWhile(TAG_NAME, bytes, name, end);
  for (;;) {
    const next = skipWhile(WHITE, bytes, at, end);
    if (next < end && bytes[next] === GREATER) return next + 1;
    if (!closing && startsWith(bytes, next, end, "/>")) return next + 2;
    if (closing || next === at || next === end || !isIn(ATTRIBUTE_START, bytes[next])) return -next;
    at = skipWhile(ATTRIBUTE_NAME, bytes, next, end);
    const equals = skipWhile(WHITE, bytes, at, end);
    if (equals === end || bytes[equals] !== EQUALS) continue;
    const value = skipWhile(WHITE, bytes, equals + 1, end);
    if (bytes[value] === QUOTE || bytes[value] === APOSTROPHE) {
      const close = find(bytes, value + 1, end, bytes[value] === QUOTE ? '"' : "'");
      if (close === NONE) return -end;
      at = close + 1;
    } else {
      at = skipUntil(UNQUOTED_VALUE_STOP, bytes, value, end);
      if (at === value) return -value;
    }
  }
}

/** The end of `<https://…>` or `<name@host>` at `start`, or NONE. */
export function autolinkEnd(bytes: Buffer, start: number, end: number): number {
  const schemeEnd = skipWhile(SCHEME, bytes, start + 1, end);
  const schemeLength = schemeEnd - start - 1;
  const isUrl =
    isIn(LETTER, bytes[start + 1]) && schemeLength >= 2 && schemeLength <= 32 && startsWith(bytes, schemeEnd, end, ":");
  const close = skipWhile(isUrl ? URL_CHARACTER : EMAIL_CHARACTER, bytes, schemeEnd, end);
  if (close === end || bytes[close] !== GREATER) return NONE;
  if (isUrl) return close + 1;
  const mayBeEmail = close > schemeEnd && close - start < MAX_EMAIL_LENGTH;
  return mayBeEmail && EMAIL.test(decode(bytes, start + 1, close)) ? close + 1 : NONE;
}

export const UNTIL_BLANK_LINE = "blank line";
const UNTIL_RAW_END = "raw end tag";

/** What ends the HTML block that this line opens, if it opens one. */
export function htmlBlockCloser(bytes: Buffer, start: number, end: number, inParagraph: boolean): string | undefined {
  const special = closerOfSpecial(bytes, start, end);
  if (special) return special;
  const closing = bytes[start + 1] === SLASH;
  const nameStart = start + (closing ? 2 : 1);
  const nameEnd = skipWhile(TAG_NAME, bytes, nameStart, end);
  const name = decode(bytes, nameStart, nameEnd).toLowerCase();
  const nameEndsHere = nameEnd === end || isIn(BLANK, bytes[nameEnd]) || bytes[nameEnd] === GREATER;
  if (nameEndsHere && !closing && htmlRawNames.includes(name)) return UNTIL_RAW_END;
  if (BLOCK_NAMES.has(name) && (nameEndsHere || startsWith(bytes, nameEnd, end, "/>"))) return UNTIL_BLANK_LINE;
  if (inParagraph) return undefined;
  const after = tagEnd(bytes, start, end);
  return after > 0 && skipWhile(BLANK, bytes, after, end) === end ? UNTIL_BLANK_LINE : undefined;
}

export function closesHtmlBlock(bytes: Buffer, start: number, end: number, closer: string): boolean {
  if (closer === UNTIL_BLANK_LINE) return false;
  return closer === UNTIL_RAW_END ? RAW_END.test(decode(bytes, start, end)) : find(bytes, start, end, closer) !== NONE;
}

const ADDRESS_ATTRIBUTE = /\b(?:src|href|poster)=$/i;
/** The last letters of those. */
const MAY_END_ATTRIBUTE = byteClass("CFRcfr");
const MAX_ADDRESS_BYTES = 1000;

/** The values of `src`, `href` and `poster`, wherever they stand. */
export function htmlAddresses(bytes: Buffer, start: number): string[] {
  const addresses: string[] = [];
  for (let at = indexOf(bytes, EQUALS, start); at !== NONE; at = indexOf(bytes, EQUALS, at + 1)) {
    if (!isIn(MAY_END_ATTRIBUTE, bytes[at - 1]) || !ADDRESS_ATTRIBUTE.test(decode(bytes, Math.max(0, at - 7), at + 1)))
      continue;
    const isQuoted = bytes[at + 1] === QUOTE || bytes[at + 1] === APOSTROPHE;
    const from = at + (isQuoted ? 2 : 1);
    const end = Math.min(bytes.length, from + MAX_ADDRESS_BYTES);
    at = isQuoted
      ? find(bytes, from, end, decode(bytes, at + 1, from))
      : skipUntil(UNQUOTED_VALUE_STOP, bytes, from, end);
    if (at === NONE) at = end;
    else addresses.push(decode(bytes, from, at));
  }
  return addresses;
}

import {
  BLANK,
  byteAt,
  byteClass,
  find,
  isAt,
  LETTER,
  skipTo,
  skipUntil,
  skipWhile,
  startsWith,
  WHITE,
} from "../bytes";
import {
  APOSTROPHE,
  AT_SIGN,
  BANG,
  EQUALS,
  GREATER,
  MARKDOWN_IN_HTML,
  MDX,
  NONE,
  QUESTION,
  QUOTE,
  SLASH,
  VUE_ATTRIBUTES,
} from "../codes";
import * as host from "../host";
import { Closer, closerText } from "./closers";
import { hasMarkdownAttribute } from "./site-syntax";
import { wants } from "./triggers";

const TAG_NAME = byteClass("0-9A-Za-z-");
const ATTRIBUTE_START = byteClass(":A-Z_a-z");
const VUE_ATTRIBUTE_START = byteClass("#:@A-Z_a-z");
const ATTRIBUTE_NAME = byteClass("0-9A-Za-z_.:-");
const UNQUOTED_VALUE_STOP = byteClass(" \t\n\"'=<>`");
const SCHEME = byteClass("+.0-9A-Za-z-");
const URL_CHARACTER = byteClass("!-;=?-~\x80-\xff");
const EMAIL_CHARACTER = byteClass("0-9A-Za-z_.!#$%&'*+/=?^`{|}~@-");
const MAX_EMAIL_LENGTH = 320;

/**
 * Returns the kind of closing delimiter for a `<!--`, `<?`, `<![CDATA[` or `<!DOCTYPE` at `start`, or `Closer.None`.
 * The closing delimiter may overlap the opening one, as in `<!-->`.
 */
export function closerOfSpecial(start: i32, end: i32): Closer {
  if (byteAt(start + 1) === QUESTION) return Closer.Instruction;
  if (byteAt(start + 1) !== BANG) return Closer.None;
  if (startsWith(start, end, "<!--")) return Closer.Comment;
  if (startsWith(start, end, "<![CDATA[")) return Closer.CharacterData;
  return isAt(LETTER, start + 2) ? Closer.Declaration : Closer.None;
}

/**
 * Returns the end of the opening or closing tag at `start`. If there is no valid tag, returns the negated position
 * where parsing stopped, so that the caller can limit the work spent on text that only looks like a tag.
 */
export function htmlTagEnd(start: i32, end: i32): i32 {
  const closing = byteAt(start + 1) === SLASH;
  const name = start + (closing ? 2 : 1);
  if (name >= end || !isAt(LETTER, name)) return -name;
  const attributeStart = wants(VUE_ATTRIBUTES) ? VUE_ATTRIBUTE_START : ATTRIBUTE_START;
  let at = skipWhile(TAG_NAME, name, end);
  while (true) {
    const next = skipWhile(WHITE, at, end);
    if (next < end && byteAt(next) === GREATER) return next + 1;
    if (!closing && startsWith(next, end, "/>")) return next + 2;
    if (closing || next === at || next === end || !isAt(attributeStart, next)) return -next;
    at = skipWhile(ATTRIBUTE_NAME, next + 1, end);
    const equals = skipWhile(WHITE, at, end);
    if (equals === end || byteAt(equals) !== EQUALS) continue;
    const value = skipWhile(WHITE, equals + 1, end);
    if (byteAt(value) === QUOTE || byteAt(value) === APOSTROPHE) {
      const close = skipTo(byteAt(value), value + 1, end);
      if (close === end) return -end;
      at = close + 1;
    } else {
      at = skipUntil(UNQUOTED_VALUE_STOP, value, end);
      if (at === value) return -value;
    }
  }
}

/** Returns the end of the autolink (`<https://…>` or `<name@host>`) at `start`, or NONE. */
export function autolinkEnd(start: i32, end: i32): i32 {
  const schemeEnd = skipWhile(SCHEME, start + 1, end);
  const schemeLength = schemeEnd - start - 1;
  const isUrl = isAt(LETTER, start + 1) && schemeLength >= 2 && schemeLength <= 32 && startsWith(schemeEnd, end, ":");
  const close = skipWhile(isUrl ? URL_CHARACTER : EMAIL_CHARACTER, schemeEnd, end);
  if (close === end || byteAt(close) !== GREATER) return NONE;
  if (isUrl) return close + 1;
  const mayBeEmail = close - start < MAX_EMAIL_LENGTH && skipTo(AT_SIGN, schemeEnd, close) < close;
  return mayBeEmail && host.isEmail(start + 1, close) ? close + 1 : NONE;
}

/** For each kind of closing delimiter, such as `-->`, caches the position of its next occurrence in the note. */
const closersAhead = new StaticArray<i32>(Closer.None);
let noteEnd = 0;

export function enterNote(end: i32): void {
  noteEnd = end;
  closersAhead.fill(0);
}

/**
 * Returns the position of the next such closing delimiter in the note, or NONE. `from` must not decrease between calls,
 * because the result is cached.
 */
export function closerAhead(closer: Closer, from: i32): i32 {
  const known = closersAhead[closer];
  if (known !== NONE && known < from) closersAhead[closer] = findCloser(from, noteEnd, closer);
  return closersAhead[closer];
}

/**
 * Returns the kind of delimiter that ends the HTML block that this line opens, or `Closer.None` if it opens none. In
 * CommonMark, an unclosed `<style>` or `<?` swallows the rest of the note. In vori, only an unclosed comment does.
 */
export function htmlBlockCloser(start: i32, end: i32, inParagraph: bool): Closer {
  const special = closerOfSpecial(start, end);
  if (special === Closer.Comment) return special;
  if (special !== Closer.None) return closerAhead(special, start) === NONE ? Closer.None : special;
  const closing = byteAt(start + 1) === SLASH;
  const name = start + (closing ? 2 : 1);
  const nameEnd = skipWhile(TAG_NAME, name, end);
  const nameEndsHere = nameEnd === end || isAt(BLANK, nameEnd) || byteAt(nameEnd) === GREATER;
  if (nameEndsHere && !closing && host.isRawElement(name, nameEnd))
    return closerAhead(Closer.RawEndTag, start) === NONE ? Closer.None : Closer.RawEndTag;
  if (wants(MDX) || (wants(MARKDOWN_IN_HTML) && hasMarkdownAttribute(start, end))) return Closer.None;
  if ((nameEndsHere || startsWith(nameEnd, end, "/>")) && host.isBlockElement(name, nameEnd)) return Closer.BlankLine;
  if (inParagraph) return Closer.None;
  const after = htmlTagEnd(start, end);
  return after > 0 && skipWhile(BLANK, after, end) === end ? Closer.BlankLine : Closer.None;
}

function findCloser(start: i32, end: i32, closer: Closer): i32 {
  if (closer !== Closer.RawEndTag) return find(start, end, closerText(closer));
  for (let at = find(start, end, "</"); at !== NONE; at = find(at + 2, end, "</")) {
    const nameEnd = skipWhile(LETTER, at + 2, end);
    if (startsWith(nameEnd, end, ">") && host.isRawElement(at + 2, nameEnd)) return at;
  }
  return NONE;
}

export function closesHtmlBlock(start: i32, end: i32, closer: Closer): bool {
  return closer !== Closer.BlankLine && findCloser(start, end, closer) !== NONE;
}

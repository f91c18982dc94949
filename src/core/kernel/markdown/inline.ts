// Finds tags and links in the text of a paragraph, heading or table cell. Code, math and HTML in that text are skipped.
import {
  byteAt,
  byteClass,
  isAt,
  PUNCTUATION,
  skipRun,
  skipUntil,
  skipWhile,
  startsWith,
  trimEnd,
  WHITE,
} from "../bytes";
import {
  BACKSLASH,
  BACKTICK,
  BANG,
  CARET,
  CLOSE_BRACKET,
  COMMENTS,
  DOLLAR,
  EXPLICIT_IDS,
  HASH,
  INVISIBLE,
  LESS,
  LINKS,
  MDX,
  NEWLINE,
  NONE,
  OPEN_BRACE,
  OPEN_BRACKET,
  OPEN_PAREN,
  PLAIN_BRACKETS,
  SPANS,
  STRUCTURE,
  TAGS,
  TOC_MARKER,
  WITH_LABELS,
} from "../codes";
import * as host from "../host";
import { brackets } from "./brackets";
import { Closer, closers } from "./closers";
import { reportCommentMark } from "./comment-marks";
import { reportHtml } from "./html-block";
import { autolinkEnd, closerOfSpecial, htmlTagEnd } from "./html-syntax";
import { text } from "./inline-text";
import { destinationEnd, footnoteLabelEnd, isWebAddress, labelEnd, MAX_LABEL_BYTES, resourceEnd } from "./link-syntax";
import { arePlainBrackets, bracesEnd, isTocMarker } from "./site-syntax";
import { followsEmphasis, followsWhiteSpace, resetEmphasis, tagEnd, withoutCloser } from "./tag-syntax";
import { wants } from "./triggers";

const SYNTAX = byteClass("#$<[\\]`");
const SYNTAX_AND_COMMENTS = byteClass("#$%<[\\]`");
const SITE_SYNTAX = byteClass("#$%<[\\]`{");
const WIKILINK_STOP = byteClass("\n[]");
/**
 * Failed attempts to parse an HTML tag may read, in total, 64 times as many bytes as the block has. After that, no more
 * tags are parsed in the block, which avoids quadratic time.
 */
const MAX_HTML_REREADS = 64;

/**
 * The end of the last link, code span, tag or other inline construct. A `#tag` may start there without white space
 * before it.
 */
let constructEnd = 0;
let htmlBudget: i64 = 0;

export function scanInline(from: i32): void {
  const end = text.end;
  const stops = wants(EXPLICIT_IDS | MDX) ? SITE_SYNTAX : wants(COMMENTS) ? SYNTAX_AND_COMMENTS : SYNTAX;
  constructEnd = from;
  htmlBudget = <i64>(end - from) * MAX_HTML_REREADS;
  brackets.clear();
  closers.enterBlock(end);
  resetEmphasis();
  for (let at = skipUntil(stops, from, end); at < end; at = skipUntil(stops, at, end)) {
    const byte = byteAt(at);
    if (byte === OPEN_BRACKET) at = openBracket(at, end);
    else if (byte === CLOSE_BRACKET) at = closeBracket(at, end);
    else if (byte === HASH) at = hash(at);
    else if (byte === LESS) at = angleBracket(at, end);
    else if (byte === BACKTICK) at = backticks(at, end);
    else if (byte === DOLLAR) at = dollar(at, end);
    else if (byte === BACKSLASH) at = backslash(at, end);
    else if (byte === OPEN_BRACE) at = brace(at, end);
    else at = percent(at, end);
  }
}

function construct(start: i32, end: i32): i32 {
  if (wants(STRUCTURE)) host.notProse(start, end);
  constructEnd = end;
  return end;
}

function backslash(at: i32, end: i32): i32 {
  if (at + 1 === end || !isAt(PUNCTUATION, at + 1)) return at + 1;
  // In MDX, a heading id may be written `\{#id}`. Skip only the backslash, so that the `{` is still parsed.
  if (wants(EXPLICIT_IDS) && startsWith(at + 1, end, "{#")) return at + 1;
  constructEnd = at + 2;
  return at + 2;
}

function startsLine(at: i32): bool {
  const before = trimEnd(text.start, at);
  return before === text.start || byteAt(before - 1) === NEWLINE;
}

function percent(at: i32, end: i32): i32 {
  if (!wants(COMMENTS) || !startsWith(at, end, "%%")) return at + 1;
  reportCommentMark(at, text.lineAt(at), startsLine(at), text.line);
  return at + 2;
}

function brace(at: i32, end: i32): i32 {
  let after = wants(EXPLICIT_IDS) ? bracesEnd(at, end) : NONE;
  if (after !== NONE && host.attributes(at, after, text.lineAt(at), startsLine(at))) return construct(at, after);
  after = wants(MDX) && startsWith(at, end, "{/*") ? closers.after(Closer.ScriptComment, at + 3) : NONE;
  return after === NONE ? at + 1 : htmlComment(at, after);
}

function htmlComment(start: i32, end: i32): i32 {
  reportHtml(start, end, true);
  return construct(start, end);
}

function backticks(at: i32, end: i32): i32 {
  const runEnd = skipRun(at, end);
  const close = closers.codeSpanEnd(runEnd, runEnd - at);
  if (close === NONE) return runEnd;
  if (wants(SPANS)) host.codeSpan(at, close, runEnd - at, text.lineAt(at));
  return construct(at, close);
}

function math(start: i32, end: i32): i32 {
  if (wants(SPANS)) host.mathSpan(start, end, text.lineAt(start), false);
  return construct(start, end);
}

function dollar(at: i32, end: i32): i32 {
  if (startsWith(at, end, "$$")) {
    const after = closers.after(Closer.Math, at + 2);
    return after === NONE ? at + 2 : math(at, after);
  }
  const close = at + 1 === end || isAt(WHITE, at + 1) ? NONE : closers.mathEnd(at + 1);
  return close === NONE ? at + 1 : math(at, close);
}

function angleBracket(at: i32, end: i32): i32 {
  const afterAutolink = autolinkEnd(at, end);
  if (afterAutolink !== NONE && wants(INVISIBLE)) host.invisible(at, afterAutolink);
  if (afterAutolink !== NONE) return construct(at, afterAutolink);
  const closer = closerOfSpecial(at, end);
  if (closer !== Closer.None) {
    const afterCloser = closers.after(closer, at + 2);
    if (afterCloser === NONE) return at + 1;
    return closer === Closer.Comment ? htmlComment(at, afterCloser) : construct(at, afterCloser);
  }
  if (htmlBudget < 0) return at + 1;
  const after = htmlTagEnd(at, end);
  if (after > 0) {
    reportHtml(at, after, false);
    return construct(at, after);
  }
  htmlBudget -= -after - at;
  return at + 1;
}

function hash(at: i32): i32 {
  const after = at === constructEnd || followsWhiteSpace(at) || followsEmphasis(at) ? readTag(at) : NONE;
  if (after === NONE) return at + 1;
  constructEnd = after;
  return after;
}

function readTag(at: i32): i32 {
  let after = tagEnd(at, text.end);
  if (after !== NONE) after = withoutCloser(at, after);
  if (after !== NONE && wants(TAGS)) host.tag(at + 1, after, text.lineAt(at));
  if (after !== NONE && wants(SPANS)) host.tagSpan(at, after, text.lineAt(at));
  return after;
}

/**
 * Reports tags directly after a `[`, as in `[#a](url)`. Called at the `]`, because `#a` is a tag only if the brackets
 * turn out to be a link or an inline footnote.
 */
function readTagsAfter(bracket: i32): void {
  let at = bracket + 1;
  while (at !== NONE && byteAt(at) === HASH) at = readTag(at);
}

/** Returns the position of the first `]]` on the line, or NONE if another `[[` comes first, as in `[[ and [[this]]`. */
function wikilinkClose(from: i32, end: i32): i32 {
  for (let at = skipUntil(WIKILINK_STOP, from, end); at + 1 < end; at = skipUntil(WIKILINK_STOP, at + 1, end)) {
    if (byteAt(at) === NEWLINE) break;
    if (byteAt(at) === byteAt(at + 1)) return byteAt(at) === CLOSE_BRACKET && at > from ? at : NONE;
  }
  return NONE;
}

/** True if the `[` at `at` is part of `^[`, which opens an inline footnote. */
function opensInlineFootnote(at: i32): bool {
  return byteAt(at - 1) === CARET && byteAt(at - 2) !== BACKSLASH;
}

function openBracket(at: i32, end: i32): i32 {
  const isEmbed = at > constructEnd && byteAt(at - 1) === BANG;
  // `^[[[Note]]]` is a footnote that begins with a link.
  const isFootnote = opensInlineFootnote(at) && byteAt(at + 2) === OPEN_BRACKET;
  const close = byteAt(at + 1) === OPEN_BRACKET && !isFootnote ? wikilinkClose(at + 2, end) : NONE;
  if (close !== NONE && !(wants(PLAIN_BRACKETS) && arePlainBrackets(at + 2, close, end))) {
    if (wants(LINKS) && !(wants(TOC_MARKER) && isTocMarker(at + 2, close)))
      host.wikilink(at + 2, close, isEmbed, text.lineAt(at));
    if (wants(SPANS)) host.linkSpan(isEmbed ? at - 1 : at, close, close + 2, text.lineAt(at));
    return construct(at, close + 2);
  }
  const afterCall = wants(WITH_LABELS) && !isEmbed ? footnoteLabelEnd(at, end) : NONE;
  if (afterCall !== NONE && host.isFootnote(at + 1, afterCall - 1)) {
    if (wants(SPANS)) host.footnoteCallSpan(at, afterCall, text.lineAt(at), true);
    return construct(at, afterCall);
  }
  brackets.push(at, isEmbed);
  return at + 1;
}

function closeBracket(at: i32, end: i32): i32 {
  if (brackets.isEmpty) return at + 1;
  const after = brackets.pop() ? linkEnd(at, end) : NONE;
  const open = brackets.position;
  if (after !== NONE || opensInlineFootnote(open)) readTagsAfter(open);
  if (after === NONE && wants(SPANS)) reportFootnote(open, at + 1);
  if (after === NONE) return at + 1;
  if (wants(INVISIBLE)) host.invisible(at + 1, after);
  if (!brackets.isImage) brackets.deactivate();
  if (wants(SPANS)) host.linkSpan(brackets.isImage ? open - 1 : open, at, after, text.lineAt(open));
  return construct(open, after);
}

/**
 * Handles brackets that turned out not to be a link. Reports them if they are an inline footnote (`^[text]`) or a
 * reference to an undefined footnote (`[^label]`).
 */
function reportFootnote(start: i32, end: i32): void {
  if (footnoteLabelEnd(start, end) === end) host.footnoteCallSpan(start, end, text.lineAt(start), false);
  else if (opensInlineFootnote(start) && byteAt(start - 2) !== OPEN_BRACKET && end > start + 2)
    host.inlineFootnoteSpan(start - 1, end, text.lineAt(start));
}

/** Reports the link whose text ends at this `]`. Returns the link's end, or NONE if it is not a link. */
function linkEnd(at: i32, end: i32): i32 {
  if (at + 1 < end && byteAt(at + 1) === OPEN_PAREN) {
    const from = skipWhile(WHITE, at + 2, end);
    const to = destinationEnd(from, end);
    const after = to === NONE ? NONE : resourceEnd(to, end);
    if (after !== NONE) {
      const open = brackets.position;
      // Web links are not links into the vault. Most Markdown links are web links, so skipping them here saves much
      // decoding.
      if (wants(LINKS) && !isWebAddress(from, to))
        host.inlineLink(open + 1, at, from, to, brackets.isImage, text.lineAt(open));
      if (wants(SPANS) && isWebAddress(from, to)) host.webAddress(from, to, after - 1);
      return after;
    }
  }
  return wants(WITH_LABELS) ? reference(at, end) : NONE;
}

/** Parses a reference link: `[text][label]`, `[label][]` or `[label]`. Returns its end, or NONE. */
function reference(at: i32, end: i32): i32 {
  const open = brackets.position;
  const isCollapsed = startsWith(at + 1, end, "[]");
  const isFull = !isCollapsed && at + 1 < end && byteAt(at + 1) === OPEN_BRACKET;
  const after = isFull ? labelEnd(at + 1, end) : at + (isCollapsed ? 3 : 1);
  const from = isFull ? at + 2 : open + 1;
  const to = isFull ? after - 1 : at;
  if (after === NONE || to - from > MAX_LABEL_BYTES) return NONE;
  return host.referenceLink(open + 1, at, from, to, brackets.isImage, text.lineAt(open)) ? after : NONE;
}

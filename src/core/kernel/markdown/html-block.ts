// Reports the tags and comments within a block of HTML.
import { ALPHANUMERIC, byteAt, byteClass, find, isAt, LETTER, skipUntil, startsWith } from "../bytes";
import { COMMENTS, GREATER, HTML, INVISIBLE, NONE, PERCENT, SLASH, SPANS } from "../codes";
import * as host from "../host";
import { Closer } from "./closers";
import { lastMarkEnd } from "./comment-marks";
import { closerAhead, htmlTagEnd } from "./html-syntax";
import { text } from "./inline-text";
import { wants } from "./triggers";

const TAG_OR_COMMENT = byteClass("%<");
const ANGLE_BRACKET = byteClass("<>");
const LOWER_CASE_BIT = 0x20;
/**
 * Tags up to this size are parsed exactly, and a longer one is assumed to end at its first `>`. The limit avoids
 * quadratic time on a block full of unclosed quotation marks.
 */
const MAX_TAG_BYTES = 4096;

/** True inside `<code>` or `<pre>`, where `%%` is literal text. */
let inCode: bool = false;
/** True inside `<script>` or `<style>`, where only the end tag is recognized. */
let inScript: bool = false;

export function reportHtml(start: i32, end: i32, isComment: bool): void {
  if (wants(INVISIBLE)) host.invisible(start, end);
  else if (wants(HTML) && isComment) host.htmlComment(start, end, text.lineAt(start));
  else if (wants(HTML)) host.htmlTag(start, end, text.lineAt(start));
}

function isNamed(at: i32, name: string): bool {
  for (let index = 0; index < name.length; index++)
    if ((byteAt(at + index) | LOWER_CASE_BIT) !== name.charCodeAt(index)) return false;
  return !isAt(ALPHANUMERIC, at + name.length);
}

/**
 * Returns the end of the tag at `start`, or NONE. Like browsers, it accepts malformed tags such as `<td width=5"; a>`.
 */
function looseTagEnd(start: i32, end: i32): i32 {
  const exactEnd = htmlTagEnd(start, min(end, start + MAX_TAG_BYTES));
  if (exactEnd > 0) return exactEnd;
  const close = skipUntil(ANGLE_BRACKET, start + 1, end);
  return close < end && byteAt(close) === GREATER ? close + 1 : NONE;
}

function tag(at: i32, end: i32): i32 {
  const isClosing = byteAt(at + 1) === SLASH;
  const name = at + (isClosing ? 2 : 1);
  const isScript = isNamed(name, "script") || isNamed(name, "style");
  const counts = inScript ? isScript && isClosing : isAt(LETTER, name);
  const after = counts ? looseTagEnd(at, end) : NONE;
  if (after === NONE) return at + 1;
  inScript = isScript && !isClosing;
  if (isNamed(name, "code") || isNamed(name, "pre")) inCode = !isClosing;
  reportHtml(at, after, false);
  return after;
}

/**
 * Reports an HTML comment and returns its end. The comment may extend past `end`, because an empty line ends the HTML
 * block but not a comment inside it.
 */
function htmlComment(at: i32, end: i32): i32 {
  const closer = closerAhead(Closer.Comment, at + 2);
  const isOwn = closer !== NONE && (closer < end || find(end, closer, "<!--") === NONE);
  const after = isOwn ? closer + 3 : end;
  reportHtml(at, after, true);
  return after;
}

function percent(at: i32, end: i32): i32 {
  const mayOpen = wants(COMMENTS) && at >= lastMarkEnd && !inCode && !inScript && byteAt(at + 1) === PERCENT;
  const closer = mayOpen ? find(at + 2, end, "%%") : NONE;
  if (closer === NONE) return at + 1;
  host.commentInHtml(at, closer + 2, text.lineAt(at));
  return closer + 2;
}

export function readHtmlBlock(start: i32, end: i32, line: i32, endLine: i32): void {
  if (!wants(HTML | COMMENTS)) return;
  text.set(start, end, line);
  text.lastLine = endLine;
  if (wants(SPANS)) host.htmlBlockSpan(start, end, line);
  const mdxCommentEnd = startsWith(start, end, "{/*") ? find(start, end, "*/}") : NONE;
  if (mdxCommentEnd !== NONE) reportHtml(start, mdxCommentEnd + 3, true);
  inCode = inScript = false;
  let at = skipUntil(TAG_OR_COMMENT, max(start, mdxCommentEnd), end);
  for (; at < end; at = skipUntil(TAG_OR_COMMENT, at, end)) {
    if (byteAt(at) === PERCENT) at = percent(at, end);
    else at = !inScript && startsWith(at, end, "<!--") ? htmlComment(at, end) : tag(at, end);
  }
}

// What the scanner tells and asks its caller. `markdown/host/` has the other side.

export declare function wikilink(start: i32, end: i32, isEmbed: bool, line: i32): void;
export declare function inlineLink(start: i32, end: i32, from: i32, to: i32, isImage: bool, line: i32): void;
/** Tells whether the label between `from` and `to` is defined, and so whether this is a link at all. */
export declare function referenceLink(start: i32, end: i32, from: i32, to: i32, isImage: bool, line: i32): bool;
export declare function tag(start: i32, end: i32, line: i32): void;

export declare function definition(start: i32, end: i32, from: i32, to: i32): void;
export declare function footnote(start: i32, end: i32): void;
export declare function isFootnote(start: i32, end: i32): bool;

export declare function heading(start: i32, end: i32, level: i32, line: i32, endLine: i32): void;
export declare function task(start: i32, boxEnd: i32, end: i32, line: i32): void;
export declare function blockId(start: i32, end: i32, line: i32): void;
export declare function commentMark(at: i32, line: i32, startsLine: bool, blockLine: i32): void;
/** A whole `%%` comment within a block of HTML. */
export declare function commentInHtml(start: i32, end: i32, line: i32): void;
export declare function htmlTag(start: i32, end: i32, line: i32): void;
export declare function htmlComment(start: i32, end: i32, line: i32): void;
/** Tells whether these braces and what they hold are a list of attributes. */
export declare function attributes(start: i32, end: i32, line: i32, isAlone: bool): bool;

/** The range is the marker. `lineBefore` is the last line before it that holds anything. */
export declare function item(start: i32, end: i32, line: i32, depth: i32, continuesList: bool, lineBefore: i32): void;
/** The item that was reported last has a checkbox with this inside. */
export declare function checkbox(start: i32, end: i32): void;
/** The items and footnotes within so many containers, or more, end with this line. */
export declare function closeContainers(depth: i32, lastLine: i32, lineEnd: i32): void;

/** `padding` is the number of spaces that are left of a tab, part of which was indentation. */
export declare function fenceLine(start: i32, end: i32, padding: i32): void;
/** Follows the lines of its content. */
export declare function fence(start: i32, end: i32, infoStart: i32, line: i32, endLine: i32, isClosed: bool): void;
/** Code, math or an HTML comment that begins at `start` runs to the end of the note. */
export declare function unclosed(start: i32, line: i32): void;

/** The spans that follow are in the paragraph, heading or cell whose text begins here. */
export declare function inlineContent(start: i32, holder: i32): void;
/** The link whose span comes next leads to this web address. Its title, if any, lies between `to` and `end`. */
export declare function webAddress(from: i32, to: i32, end: i32): void;
/** Follows the report of the link, if there was one. */
export declare function linkSpan(start: i32, textEnd: i32, end: i32, line: i32): void;
export declare function mathSpan(start: i32, end: i32, line: i32, isBlock: bool): void;
export declare function codeSpan(start: i32, end: i32, backticks: i32, line: i32): void;
export declare function tagSpan(start: i32, end: i32, line: i32): void;
export declare function blockIdSpan(start: i32, end: i32, line: i32): void;
export declare function htmlBlockSpan(start: i32, end: i32, line: i32): void;
export declare function indentedCodeSpan(start: i32, end: i32, line: i32): void;
export declare function definitionSpan(start: i32, end: i32, line: i32): void;
export declare function footnoteCallSpan(start: i32, end: i32, line: i32, isDefined: bool): void;
export declare function inlineFootnoteSpan(start: i32, end: i32, line: i32): void;
/** The range is the `[^label]:` that begins a footnote's definition. */
export declare function footnoteSpan(start: i32, end: i32, line: i32, depth: i32): void;
export declare function admonitionSpan(start: i32, end: i32, line: i32): void;
/** The range is the first line of a quote, which begins with `[!`. */
export declare function calloutSpan(start: i32, end: i32, line: i32): void;

export declare function paragraph(line: i32, endLine: i32): void;
export declare function tableRow(line: i32, isHeader: bool): void;
export declare function tableCell(start: i32, end: i32): void;
/** Code, math or HTML, with the range that follows an opening fence. Indented code comes one line at a time. */
export declare function verbatim(line: i32, endLine: i32, start: i32, end: i32): void;
/** The range is a link, code, math or HTML. */
export declare function notProse(start: i32, end: i32): void;
export declare function unseen(start: i32, end: i32): void;
export declare function textLine(start: i32, end: i32, line: i32, inParagraph: bool, opensItem: bool): void;

export declare function isRawElement(start: i32, end: i32): bool;
export declare function isBlockElement(start: i32, end: i32): bool;
export declare function isEmail(start: i32, end: i32): bool;

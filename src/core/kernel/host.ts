// Callbacks that the scanner imports from JavaScript (the host). They are implemented in `markdown/host/`.

export declare function wikilink(start: i32, end: i32, isEmbed: bool, line: i32): void;
export declare function inlineLink(start: i32, end: i32, from: i32, to: i32, isImage: bool, line: i32): void;
/**
 * Reports a reference link such as `[text][label]`, with the label between `from` and `to`. Returns false if the note
 * does not define that label, in which case the text is not a link.
 */
export declare function referenceLink(start: i32, end: i32, from: i32, to: i32, isImage: bool, line: i32): bool;
export declare function tag(start: i32, end: i32, line: i32): void;

export declare function definition(start: i32, end: i32, from: i32, to: i32): void;
export declare function footnote(start: i32, end: i32): void;
export declare function isFootnote(start: i32, end: i32): bool;

export declare function heading(start: i32, end: i32, level: i32, line: i32, endLine: i32): void;
export declare function task(start: i32, boxEnd: i32, end: i32, line: i32): void;
export declare function blockId(start: i32, end: i32, line: i32): void;
export declare function commentMark(at: i32, line: i32, startsLine: bool, blockLine: i32): void;
/** Reports a complete `%%` comment inside an HTML block. */
export declare function commentInHtml(start: i32, end: i32, line: i32): void;
export declare function htmlTag(start: i32, end: i32, line: i32): void;
export declare function htmlComment(start: i32, end: i32, line: i32): void;
/** Reports text in braces. Returns true if it is an attribute list such as `{#id .class}`. */
export declare function attributes(start: i32, end: i32, line: i32, isAlone: bool): bool;

/** Reports a list item. The range covers its marker, and `lineBefore` is the last non-blank line above it. */
export declare function item(start: i32, end: i32, line: i32, depth: i32, continuesList: bool, lineBefore: i32): void;
/** Reports the checkbox of the most recently reported item. The range covers the character between the brackets. */
export declare function checkbox(start: i32, end: i32): void;
/** Reports the end of all open list items and footnotes nested at `depth` or deeper. Their last line is `lastLine`. */
export declare function closeContainers(depth: i32, lastLine: i32, lineEnd: i32): void;

/**
 * Reports one line of fenced code. If stripping the indentation consumed only part of a tab, `padding` is the number of
 * spaces to put in front of the line for the rest of that tab.
 */
export declare function fenceLine(start: i32, end: i32, padding: i32): void;
/** Reports a fenced code block. Called after `fenceLine` has reported each of its lines. */
export declare function fence(start: i32, end: i32, infoStart: i32, line: i32, endLine: i32, isClosed: bool): void;
/** Reports a code block, math block or HTML comment that opens at `start` and is never closed. */
export declare function unclosed(start: i32, line: i32): void;

/** Reports the start of a paragraph, heading or table cell. The `…Span` calls that follow describe its contents. */
export declare function inlineContent(start: i32, blockKind: i32): void;
/**
 * Reports the URL (`from` to `to`) of a web link, just before `linkSpan` is called for it. The link's title, if any,
 * lies between `to` and `end`.
 */
export declare function webAddress(from: i32, to: i32, end: i32): void;
/**
 * Reports a link's source range. For a link into the vault, `wikilink`, `inlineLink` or `referenceLink` is called
 * first.
 */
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
/** Reports a footnote definition. The range covers its opening `[^label]:`. */
export declare function footnoteSpan(start: i32, end: i32, line: i32, depth: i32): void;
export declare function admonitionSpan(start: i32, end: i32, line: i32): void;
/** Reports a possible callout. The range covers the first line of a blockquote that starts with `[!`. */
export declare function calloutSpan(start: i32, end: i32, line: i32): void;

export declare function paragraph(line: i32, endLine: i32): void;
export declare function tableRow(line: i32, isHeader: bool): void;
export declare function tableCell(start: i32, end: i32): void;
/**
 * Reports a code, math or HTML block. For fenced code, the range covers the text after the opening fence, such as `js`.
 * Indented code is reported one line at a time.
 */
export declare function verbatim(line: i32, endLine: i32, start: i32, end: i32): void;
/** Reports a range that is not prose: a link, code, math or HTML. */
export declare function notProse(start: i32, end: i32): void;
export declare function invisible(start: i32, end: i32): void;
export declare function textLine(start: i32, end: i32, line: i32, inParagraph: bool, opensItem: bool): void;

export declare function isRawElement(start: i32, end: i32): bool;
export declare function isBlockElement(start: i32, end: i32): bool;
export declare function isEmail(start: i32, end: i32): bool;

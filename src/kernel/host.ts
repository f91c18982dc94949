// What the scanner tells and asks its caller. `markdown/collector.ts` has the other side.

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
export declare function commentMark(line: i32, startsLine: bool, blockLine: i32): void;

export declare function paragraph(line: i32, endLine: i32): void;
export declare function tableRow(line: i32, isHeader: bool): void;
export declare function tableCell(start: i32, end: i32): void;
/** Code, math or HTML, with the range that follows an opening fence. Indented code comes one line at a time. */
export declare function verbatim(line: i32, endLine: i32, start: i32, end: i32): void;
/** The range is a link, code, math or HTML. */
export declare function notProse(start: i32, end: i32): void;
export declare function textLine(start: i32, end: i32, line: i32, inParagraph: bool, opensItem: bool): void;

export declare function isRawElement(start: i32, end: i32): bool;
export declare function isBlockElement(start: i32, end: i32): bool;
export declare function isEmail(start: i32, end: i32): bool;

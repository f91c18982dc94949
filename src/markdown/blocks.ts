import type { Clues } from "./clues.ts";
import {
  BACKTICK,
  BLANK,
  byteClass,
  DASH,
  DOLLAR,
  decode,
  EQUALS,
  find,
  HASH,
  isIn,
  LESS,
  lineEnd,
  NONE,
  OPEN_BRACKET,
  skipRun,
  skipWhile,
  TILDE,
  trimEnd,
} from "./codes.ts";
import { CODE_INDENT, Containers } from "./containers.ts";
import { closesHtmlBlock, htmlBlockCloser, UNTIL_BLANK_LINE } from "./html-syntax.ts";
import { InlineText } from "./inline-text.ts";
import { readDefinition } from "./link-syntax.ts";
import { delimiterColumns, splitCells } from "./table-syntax.ts";

export interface BlockVisitor {
  paragraph(text: InlineText, opensItem: boolean): void;
  heading(text: InlineText, level: number, endLine: number): void;
  tableRow(line: number, isHeader: boolean): void;
  tableCell(text: InlineText): void;
  /** Code, math or HTML. Indented code comes one line at a time. */
  verbatim(line: number, endLine: number, info: string): void;
  definition(label: string, destination: string): void;
  footnote(label: string): void;
}

type Leaf = "none" | "paragraph" | "table" | "fence" | "math" | "html";

const MAY_START_BLOCK = byteClass("#$*:<=_`|~-");
const MAY_START_ANYTHING = byteClass("\t #$*+0-9:<=>[_`|~-");
const MAX_HEADING_LEVEL = 6;

/** Splits a document into CommonMark's leaf blocks, in one pass over its lines. */
export class BlockScanner {
  private readonly containers: Containers;
  private readonly text: InlineText;
  private line = 0;
  private leaf: Leaf = "none";
  private leafLine = 0;
  private opensItem = false;
  /** The paragraph's last line was indented like code, so it cannot be a table's header. */
  private lastLineIndented = false;
  /** How far the paragraph has been searched for `$$`, and whether one is open there. */
  private mathCheckedTo = 0;
  private mathIsOpen = false;
  private fenceMark = 0;
  private fenceLength = 0;
  private fenceInfo = "";
  private htmlCloser = "";
  private nextClue = 0;

  constructor(
    private readonly bytes: Buffer,
    private readonly visitor: BlockVisitor,
    /** With these, inline content that holds none is not visited. */
    private readonly clues?: Clues,
  ) {
    this.containers = new Containers(bytes, visitor);
    this.text = new InlineText(bytes);
  }

  /** Lines must end in LF. */
  scan(start: number, firstLine: number): void {
    const { bytes, containers } = this;
    let emptyLines = 0;
    this.line = firstLine;
    const lastClue = this.clues?.at(-1) ?? bytes.length;
    for (let at = start; at < bytes.length && (at <= lastClue || this.leaf === "paragraph"); this.line++) {
      const end = lineEnd(bytes, at);
      emptyLines = end === at ? emptyLines + 1 : 0;
      // After one empty line, the next has nothing left to close.
      if (emptyLines < 2 && !(containers.isEmpty && this.readPlainLine(at, end))) {
        containers.enterLine(at, end);
        if (!containers.allMatched || !this.continueVerbatim()) this.readLine();
      }
      at = end + 1;
    }
    this.closeLeaf(this.line - 1);
  }

  /** Most lines are outside any container, and either empty or plainly text. They need none of what follows. */
  private readPlainLine(start: number, end: number): boolean {
    const { leaf } = this;
    if (leaf !== "none" && leaf !== "paragraph") return false;
    if (start === end) {
      if (leaf === "paragraph") this.closeLeaf(this.line - 1);
    } else if (isIn(MAY_START_ANYTHING, this.bytes[start])) return false;
    else if (leaf === "none") this.startParagraph(start, end, false);
    else {
      this.text.addLine(start, end);
      this.lastLineIndented = false;
    }
    return true;
  }

  /** Ranges are asked about in the order of the text. */
  private isWanted(start: number, end: number): boolean {
    const { clues } = this;
    if (!clues) return true;
    let next = this.nextClue;
    while (next < clues.length && (clues[next] ?? 0) < start) next++;
    this.nextClue = next;
    return next < clues.length && (clues[next] ?? 0) < end;
  }

  private continueVerbatim(): boolean {
    const { bytes, leaf } = this;
    const { first, end, indent } = this.containers;
    if (leaf === "fence") {
      const runEnd = indent < CODE_INDENT && bytes[first] === this.fenceMark ? skipRun(bytes, first, end) : first;
      if (runEnd - first >= this.fenceLength && skipWhile(BLANK, bytes, runEnd, end) === end) this.closeLeaf(this.line);
    } else if (leaf === "math") {
      // Obsidian closes at `\end{align}$$`, not only at a line of its own.
      const close = find(bytes, first, end, "$$");
      if (close === NONE) return true;
      this.closeLeaf(this.line);
      const rest = skipWhile(BLANK, bytes, close + 2, end);
      if (rest < end) this.visitor.paragraph(this.text.set(bytes, rest, end, this.line), false);
    } else if (leaf === "html") {
      if (first === end && this.htmlCloser === UNTIL_BLANK_LINE) this.closeLeaf(this.line - 1);
      else if (closesHtmlBlock(bytes, first, end, this.htmlCloser)) this.closeLeaf(this.line);
    } else return false;
    return true;
  }

  private readLine(): void {
    const { bytes, containers } = this;
    for (;;) {
      const container = containers.takeOpeningMark(this.leaf === "paragraph" && containers.allMatched);
      if (container === NONE) break;
      this.closeLeaf(this.line - 1);
      containers.push(container);
    }
    const { first, end } = containers;
    const isIndented = containers.indent >= CODE_INDENT;
    if (first === end) this.open("none");
    else if (!isIndented && isIn(MAY_START_BLOCK, bytes[first]) && this.startBlock(first, end)) return;
    else if (this.leaf === "paragraph") {
      this.text.addLine(first, end);
      this.lastLineIndented = isIndented;
    } else if (isIndented) {
      this.open("none");
      this.visitor.verbatim(this.line, this.line, "");
    } else if (this.leaf === "table" && containers.allMatched) {
      if (this.isWanted(first, end)) this.row(splitCells(bytes, first, end), this.line, false);
    } else this.startParagraph(first, end, containers.openedItem);
  }

  private startParagraph(first: number, end: number, opensItem: boolean): void {
    this.open("paragraph");
    this.text.set(this.bytes, first, end, this.line);
    this.opensItem = opensItem;
    this.lastLineIndented = false;
    this.mathCheckedTo = first;
    this.mathIsOpen = false;
  }

  private startBlock(first: number, end: number): boolean {
    const byte = this.bytes[first];
    if (byte === HASH) return this.hashHeading(first, end);
    if (byte === BACKTICK || byte === TILDE) return this.startFence(first, end);
    if (byte === DOLLAR) return this.startMath(first, end);
    if (byte === LESS) return this.startHtml(first, end);
    const followsParagraph = this.leaf === "paragraph" && this.containers.allMatched;
    if (followsParagraph && (byte === EQUALS || byte === DASH)) {
      const isUnderline = skipWhile(BLANK, this.bytes, skipRun(this.bytes, first, end), end) === end;
      if (isUnderline && this.underlinedHeading(byte === EQUALS ? 1 : 2)) return true;
    }
    if (this.containers.isThematicBreak()) {
      this.open("none");
      return true;
    }
    return followsParagraph && this.leaf === "paragraph" && this.startTable(first, end);
  }

  private hashHeading(first: number, end: number): boolean {
    const { bytes } = this;
    const marksEnd = skipRun(bytes, first, end);
    if (marksEnd - first > MAX_HEADING_LEVEL || (marksEnd < end && !isIn(BLANK, bytes[marksEnd]))) return false;
    this.open("none");
    if (!this.isWanted(first, end)) return true;
    const start = skipWhile(BLANK, bytes, marksEnd, end);
    let textEnd = trimEnd(bytes, start, end);
    let closing = textEnd;
    while (closing > start && bytes[closing - 1] === HASH) closing--;
    if (isIn(BLANK, bytes[closing - 1])) textEnd = trimEnd(bytes, start, closing);
    this.visitor.heading(this.text.set(bytes, start, textEnd, this.line), marksEnd - first, this.line);
    return true;
  }

  private underlinedHeading(level: number): boolean {
    const hasText = this.finishParagraph();
    if (hasText) this.visitor.heading(this.text, level, this.line);
    return hasText;
  }

  private startFence(first: number, end: number): boolean {
    const { bytes } = this;
    const runEnd = skipRun(bytes, first, end);
    if (runEnd - first < 3 || (bytes[first] === BACKTICK && find(bytes, runEnd, end, "`") !== NONE)) return false;
    this.open("fence");
    this.fenceMark = bytes[first] ?? 0;
    this.fenceLength = runEnd - first;
    this.fenceInfo = decode(bytes, runEnd, end).trim();
    return true;
  }

  private startMath(first: number, end: number): boolean {
    if (this.bytes[first + 1] !== DOLLAR || find(this.bytes, first + 2, end, "$") !== NONE) return false;
    if (this.leaf === "paragraph" && this.paragraphHasOpenMath()) return false;
    this.open("math");
    return true;
  }

  /** After `text $$`, a line of `$$` closes that formula rather than opening one to the end of the note. */
  private paragraphHasOpenMath(): boolean {
    const { bytes, text } = this;
    for (
      let at = find(bytes, this.mathCheckedTo, text.end, "$$");
      at !== NONE;
      at = find(bytes, at + 2, text.end, "$$")
    ) {
      this.mathIsOpen = !this.mathIsOpen;
    }
    this.mathCheckedTo = text.end;
    return this.mathIsOpen;
  }

  private startHtml(first: number, end: number): boolean {
    const closer = htmlBlockCloser(this.bytes, first, end, this.leaf === "paragraph");
    if (closer === undefined) return false;
    this.open("html");
    this.htmlCloser = closer;
    if (closesHtmlBlock(this.bytes, first, end, closer)) this.closeLeaf(this.line);
    return true;
  }

  private startTable(first: number, end: number): boolean {
    const { bytes, text } = this;
    const columns =
      this.lastLineIndented || skipRun(bytes, first, end) === trimEnd(bytes, first, end)
        ? 0
        : delimiterColumns(bytes, first, end);
    const header = columns > 0 ? splitCells(bytes, text.lastLineStart, text.end) : [];
    if (columns === 0 || header.length !== columns * 2) return false;
    if (text.laterLines > 0) text.dropLastLine();
    else this.leaf = "none";
    this.open("table");
    this.row(header, this.line - 1, true);
    return true;
  }

  private row(cells: number[], line: number, isHeader: boolean): void {
    this.visitor.tableRow(line, isHeader);
    for (let index = 0; index < cells.length; index += 2) {
      this.visitor.tableCell(this.text.set(this.bytes, cells[index] ?? 0, cells[index + 1] ?? 0, line));
    }
  }

  private open(leaf: Leaf): void {
    this.closeLeaf(this.line - 1);
    this.containers.closeUnmatched();
    this.leaf = leaf;
    this.leafLine = this.line;
  }

  private closeLeaf(endLine: number): void {
    const { leaf } = this;
    if (leaf === "paragraph") {
      if (this.isWanted(this.text.start, this.text.end) && this.finishParagraph())
        this.visitor.paragraph(this.text, this.opensItem);
    } else if (leaf !== "none" && leaf !== "table") {
      this.visitor.verbatim(this.leafLine, endLine, leaf === "fence" ? this.fenceInfo : "");
    }
    this.leaf = "none";
  }

  /** Takes link definitions off the paragraph's start, and tells whether any text is left. */
  private finishParagraph(): boolean {
    const { text } = this;
    this.leaf = "none";
    if (text.laterLines > 0 && this.containers.inQuote) text.joinLines();
    if (text.bytes[text.start] !== OPEN_BRACKET) return true;
    let at = text.start;
    for (
      let found = readDefinition(text.bytes, at, text.end);
      found;
      found = readDefinition(text.bytes, at, text.end)
    ) {
      this.visitor.definition(found.label, found.destination);
      this.opensItem = false;
      at = found.next;
    }
    if (at > text.start) text.dropBefore(at);
    return at < text.end;
  }
}

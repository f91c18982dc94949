import { MAX_NESTING } from "../common/limits.ts";
import {
  BLANK,
  CARET,
  CLOSE_PAREN,
  COLON,
  DASH,
  DIGIT,
  DOT,
  decode,
  GREATER,
  isIn,
  NONE,
  OPEN_BRACKET,
  PLUS,
  SPACE,
  STAR,
  skipWhile,
  TAB,
  UNDERSCORE,
} from "./codes.ts";
import { footnoteLabelEnd } from "./link-syntax.ts";

export const CODE_INDENT = 4;
/** On the stack, a quote; any other entry is the indent that continues a list item or footnote. */
const QUOTE_MARK = 0;
const MAX_LIST_DIGITS = 9;
const ONE = 49;

// Scans never overlap, so one stack serves them all. A plain array would change its type as it fills, which is slow.
const stack = new Int32Array(MAX_NESTING + 1);

/** The open quotes, list items and footnotes, and a cursor that takes their marks off the start of a line. */
export class Containers {
  /** The first byte after the marks taken so far that is not a space or tab. */
  first = 0;
  end = 0;
  /** How many of the open containers this line continues. */
  matched = 0;
  /** The last mark taken was a list marker. */
  openedItem = false;
  private depth = 0;
  private column = 0;
  private firstColumn = 0;
  private itemIsEmpty = false;
  private noBreakBefore = 0;

  constructor(
    private readonly bytes: Buffer,
    private readonly listener: { footnote(label: string): void },
  ) {}

  get indent(): number {
    return this.firstColumn - this.column;
  }

  get isBlank(): boolean {
    return this.first === this.end;
  }

  get isEmpty(): boolean {
    return this.depth === 0;
  }

  get allMatched(): boolean {
    return this.matched === this.depth;
  }

  get inQuote(): boolean {
    for (let level = 0; level < this.depth; level++) if (stack[level] === QUOTE_MARK) return true;
    return false;
  }

  /** Moves to a line and takes the marks that continue open containers. */
  enterLine(start: number, end: number): void {
    this.first = start;
    this.end = end;
    this.firstColumn = 0;
    this.openedItem = false;
    this.take(0);
    let depth = 0;
    for (; depth < this.depth; depth++) {
      const width = stack[depth] ?? 0;
      if (width === QUOTE_MARK) {
        if (!this.takeQuoteMark()) break;
      } else if (this.isBlank) {
        // An item may begin with one blank line, not two.
        if (this.itemIsEmpty && depth === this.depth - 1) break;
      } else if (this.indent >= width) this.column += width;
      else break;
    }
    this.matched = depth;
    this.itemIsEmpty = false;
  }

  /** Takes one mark that opens a container and returns what `push` needs, or NONE. */
  takeOpeningMark(interruptsParagraph: boolean): number {
    if (this.isBlank || this.indent >= CODE_INDENT || this.matched >= MAX_NESTING) return NONE;
    const byte = this.bytes[this.first];
    if (byte === GREATER) {
      this.takeQuoteMark();
      this.openedItem = false;
      return QUOTE_MARK;
    }
    if (byte === DASH || byte === STAR || byte === PLUS) {
      return this.isThematicBreak() ? NONE : this.takeListMarker(1, interruptsParagraph);
    }
    if (byte === OPEN_BRACKET) return this.bytes[this.first + 1] === CARET ? this.takeFootnoteLabel() : NONE;
    return isIn(DIGIT, byte) ? this.takeNumber(interruptsParagraph) : NONE;
  }

  push(container: number): void {
    stack[this.matched++] = container;
    this.depth = this.matched;
  }

  closeUnmatched(): void {
    this.depth = this.matched;
  }

  isThematicBreak(): boolean {
    const { bytes, first, end } = this;
    const mark = bytes[first];
    if ((mark !== DASH && mark !== STAR && mark !== UNDERSCORE) || first < this.noBreakBefore) return false;
    let count = 0;
    for (let at = first; at < end; at++) {
      if (bytes[at] === mark) count++;
      else if (!isIn(BLANK, bytes[at])) {
        // `- - - - x` asks again after each marker.
        this.noBreakBefore = at;
        return false;
      }
    }
    return count >= 3;
  }

  /** Steps over a mark of `length` bytes and finds the next byte that is not white space. */
  private take(length: number): void {
    const { bytes, end } = this;
    let at = this.first + length;
    let column = this.firstColumn + length;
    this.column = column;
    for (; at < end; at++) {
      if (bytes[at] === SPACE) column++;
      else if (bytes[at] === TAB) column += CODE_INDENT - (column % CODE_INDENT);
      else break;
    }
    this.first = at;
    this.firstColumn = column;
  }

  private takeQuoteMark(): boolean {
    if (this.indent >= CODE_INDENT || this.bytes[this.first] !== GREATER) return false;
    this.take(1);
    if (this.indent > 0) this.column++;
    return true;
  }

  private takeNumber(interruptsParagraph: boolean): number {
    const { bytes, first } = this;
    const digits = skipWhile(DIGIT, bytes, first, this.end) - first;
    const delimiter = bytes[first + digits];
    if (digits > MAX_LIST_DIGITS || (delimiter !== DOT && delimiter !== CLOSE_PAREN)) return NONE;
    if (interruptsParagraph && (digits > 1 || bytes[first] !== ONE)) return NONE;
    return this.takeListMarker(digits + 1, interruptsParagraph);
  }

  private takeListMarker(length: number, interruptsParagraph: boolean): number {
    const after = this.first + length;
    if (after < this.end && !isIn(BLANK, this.bytes[after])) return NONE;
    if (interruptsParagraph && skipWhile(BLANK, this.bytes, after, this.end) === this.end) return NONE;
    const before = this.indent;
    this.take(length);
    const padding = this.isBlank || this.indent > CODE_INDENT ? 1 : this.indent;
    this.column += padding;
    this.itemIsEmpty = this.isBlank;
    this.openedItem = true;
    return before + length + padding;
  }

  private takeFootnoteLabel(): number {
    const labelEnd = footnoteLabelEnd(this.bytes, this.first, this.end);
    if (labelEnd === NONE || this.bytes[labelEnd] !== COLON) return NONE;
    this.listener.footnote(decode(this.bytes, this.first + 1, labelEnd - 1));
    this.take(labelEnd + 1 - this.first);
    this.column = this.firstColumn;
    this.openedItem = false;
    return CODE_INDENT;
  }
}

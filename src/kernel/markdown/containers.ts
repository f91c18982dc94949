import { MAX_NESTING } from "../../common/limits";
import { BLANK, byteAt, DIGIT, isAt, isIn, skipWhile } from "../bytes";
import {
  CARET,
  CLOSE_PAREN,
  COLON,
  DASH,
  DOT,
  GREATER,
  NONE,
  ONE,
  OPEN_BRACKET,
  PLUS,
  SPACE,
  STAR,
  TAB,
  UNDERSCORE,
} from "../codes";
import * as host from "../host";
import { footnoteLabelEnd } from "./link-syntax";

export const CODE_INDENT = 4;
/** On the stack, a quote; any other entry is the indent that continues a list item or footnote. */
const QUOTE_MARK = 0;
const MAX_LIST_DIGITS = 9;

const stack = new StaticArray<i32>(MAX_NESTING + 1);

/** The open quotes, list items and footnotes, and a cursor that takes their marks off the start of a line. */
class Containers {
  /** The first byte after the marks taken so far that is not a space or tab. */
  first: i32 = 0;
  end: i32 = 0;
  /** How many of the open containers this line continues. */
  matched: i32 = 0;
  /** The last mark taken was a list marker. */
  openedItem: bool = false;
  private depth: i32 = 0;
  private column: i32 = 0;
  private firstColumn: i32 = 0;
  private itemIsEmpty: bool = false;
  private noBreakBefore: i32 = 0;

  clear(): void {
    this.depth = this.matched = this.noBreakBefore = 0;
    this.itemIsEmpty = false;
  }

  get indent(): i32 {
    return this.firstColumn - this.column;
  }

  get isBlank(): bool {
    return this.first === this.end;
  }

  get isEmpty(): bool {
    return this.depth === 0;
  }

  get allMatched(): bool {
    return this.matched === this.depth;
  }

  /** Moves to a line and takes the marks that continue open containers. */
  enterLine(start: i32, end: i32): void {
    this.first = start;
    this.end = end;
    this.firstColumn = 0;
    this.openedItem = false;
    this.take(0);
    let depth = 0;
    for (; depth < this.depth; depth++) {
      const width = stack[depth];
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
  takeOpeningMark(interruptsParagraph: bool): i32 {
    if (this.isBlank || this.indent >= CODE_INDENT || this.matched >= MAX_NESTING) return NONE;
    const byte = byteAt(this.first);
    if (byte === GREATER) {
      this.takeQuoteMark();
      this.openedItem = false;
      return QUOTE_MARK;
    }
    if (byte === DASH || byte === STAR || byte === PLUS) {
      return this.isThematicBreak() ? NONE : this.takeListMarker(1, interruptsParagraph);
    }
    if (byte === OPEN_BRACKET) return byteAt(this.first + 1) === CARET ? this.takeFootnoteLabel() : NONE;
    return isIn(DIGIT, byte) ? this.takeNumber(interruptsParagraph) : NONE;
  }

  push(container: i32): void {
    stack[this.matched++] = container;
    this.depth = this.matched;
  }

  closeUnmatched(): void {
    this.depth = this.matched;
  }

  isThematicBreak(): bool {
    const first = this.first;
    const end = this.end;
    const mark = byteAt(first);
    if ((mark !== DASH && mark !== STAR && mark !== UNDERSCORE) || first < this.noBreakBefore) return false;
    let count = 0;
    for (let at = first; at < end; at++) {
      if (byteAt(at) === mark) count++;
      else if (!isAt(BLANK, at)) {
        // `- - - - x` asks again after each marker.
        this.noBreakBefore = at;
        return false;
      }
    }
    return count >= 3;
  }

  /** Steps over a mark of `length` bytes and finds the next byte that is not white space. */
  private take(length: i32): void {
    const end = this.end;
    let at = this.first + length;
    let column = this.firstColumn + length;
    this.column = column;
    for (; at < end; at++) {
      if (byteAt(at) === SPACE) column++;
      else if (byteAt(at) === TAB) column += CODE_INDENT - (column % CODE_INDENT);
      else break;
    }
    this.first = at;
    this.firstColumn = column;
  }

  private takeQuoteMark(): bool {
    if (this.indent >= CODE_INDENT || byteAt(this.first) !== GREATER) return false;
    this.take(1);
    if (this.indent > 0) this.column++;
    return true;
  }

  private takeNumber(interruptsParagraph: bool): i32 {
    const first = this.first;
    const digits = skipWhile(DIGIT, first, this.end) - first;
    const delimiter = byteAt(first + digits);
    if (digits > MAX_LIST_DIGITS || (delimiter !== DOT && delimiter !== CLOSE_PAREN)) return NONE;
    if (interruptsParagraph && (digits > 1 || byteAt(first) !== ONE)) return NONE;
    return this.takeListMarker(digits + 1, interruptsParagraph);
  }

  private takeListMarker(length: i32, interruptsParagraph: bool): i32 {
    const after = this.first + length;
    if (after < this.end && !isAt(BLANK, after)) return NONE;
    if (interruptsParagraph && skipWhile(BLANK, after, this.end) === this.end) return NONE;
    const before = this.indent;
    this.take(length);
    const padding = this.isBlank || this.indent > CODE_INDENT ? 1 : this.indent;
    this.column += padding;
    this.itemIsEmpty = this.isBlank;
    this.openedItem = true;
    return before + length + padding;
  }

  private takeFootnoteLabel(): i32 {
    const labelEnd = footnoteLabelEnd(this.first, this.end);
    if (labelEnd === NONE || byteAt(labelEnd) !== COLON) return NONE;
    host.footnote(this.first + 1, labelEnd - 1);
    this.take(labelEnd + 1 - this.first);
    this.column = this.firstColumn;
    this.openedItem = false;
    return CODE_INDENT;
  }
}

export const containers = new Containers();

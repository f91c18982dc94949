import { MAX_NESTING } from "../../../common/limits";
import { BLANK, byteAt, DIGIT, isAt, isIn, skipWhile } from "../bytes";
import {
  ADMONITIONS,
  CARET,
  CLOSE_PAREN,
  COLON,
  DASH,
  DOT,
  GREATER,
  MDX,
  NONE,
  ONE,
  OPEN_BRACKET,
  PLUS,
  STAR,
  TAB,
  UNDERSCORE,
} from "../codes";
import * as host from "../host";
import { footnoteLabelEnd } from "./link-syntax";
import { admonitionMarkLength } from "./site-syntax";
import { wants } from "./triggers";

const CODE_INDENT = 4;
/**
 * Marks a blockquote in the stack of open containers. Any other stack entry is a number of columns: the indent that a
 * line needs to continue a list item, footnote or admonition.
 */
const QUOTE_MARK = 0;
const MAX_LIST_DIGITS = 9;

export enum Container {
  None,
  Quote,
  Item,
  Footnote,
  Admonition,
}

const stack = new StaticArray<i32>(MAX_NESTING + 1);

function widthAt(at: i32, column: i32): i32 {
  return byteAt(at) === TAB ? CODE_INDENT - (column % CODE_INDENT) : 1;
}

/** Tracks the open blockquotes, list items and footnotes, and consumes their markers at the start of each line. */
class Containers {
  /** The position of the first non-blank byte after the markers consumed so far. */
  first: i32 = 0;
  end: i32 = 0;
  /**
   * How many of the open blockquotes, list items and footnotes the current line stays inside, counted from the
   * outermost.
   */
  matched: i32 = 0;
  /** The kind of container opened by the last marker on this line. */
  opened: Container = Container.None;
  /** The column where content begins in the innermost blockquote or list item matched so far on this line. */
  column: i32 = 0;
  markerStart: i32 = 0;
  markerEnd: i32 = 0;
  /**
   * Set by `positionAt`. If the requested column falls inside a tab, this is how many columns of the tab lie beyond it.
   */
  restOfTab: i32 = 0;
  lineStart: i32 = 0;
  private depth: i32 = 0;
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

  /** True if the line is indented enough to be a code block. */
  get isIndented(): bool {
    return this.indent >= CODE_INDENT && !wants(MDX);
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

  /** True if the current line lacks the `>` of a blockquote that is still open. */
  leftQuote(): bool {
    for (let depth = this.matched; depth < this.depth; depth++) if (stack[depth] === QUOTE_MARK) return true;
    return false;
  }

  /** Converts a column on the current line to a byte position, capped at `first`. */
  positionAt(wanted: i32): i32 {
    let at = this.lineStart;
    let column = 0;
    for (; at < this.first && column < wanted; at++) column += widthAt(at, column);
    this.restOfTab = max(0, column - wanted);
    return at;
  }

  /** Starts a new line and consumes the markers that continue the open containers. */
  enterLine(start: i32, end: i32): void {
    this.first = this.lineStart = start;
    this.end = end;
    this.firstColumn = 0;
    this.opened = Container.None;
    this.take(0);
    let depth = 0;
    for (; depth < this.depth; depth++) {
      const width = stack[depth];
      if (width === QUOTE_MARK) {
        if (!this.takeQuoteMark()) break;
      } else if (this.isBlank) {
        // In CommonMark, a list item with nothing after its marker ends if the next line is blank too.
        if (this.itemIsEmpty && depth === this.depth - 1) break;
        this.column += min(width, this.indent);
      } else if (this.indent >= width) this.column += width;
      else break;
    }
    this.matched = depth;
    this.itemIsEmpty = false;
  }

  /**
   * Consumes one marker that opens a container, such as `>` or `-`. Returns the stack entry to pass to `push`, or NONE.
   */
  takeOpeningMark(interruptsParagraph: bool): i32 {
    if (this.isBlank || this.isIndented || this.matched >= MAX_NESTING) return NONE;
    const byte = byteAt(this.first);
    if (byte === GREATER) {
      this.takeQuoteMark();
      this.opened = Container.Quote;
      return QUOTE_MARK;
    }
    if (byte === DASH || byte === STAR || byte === PLUS) {
      return this.isThematicBreak() ? NONE : this.takeListMarker(1, interruptsParagraph);
    }
    if (byte === OPEN_BRACKET) return byteAt(this.first + 1) === CARET ? this.takeFootnoteLabel() : NONE;
    if (isIn(DIGIT, byte)) return this.takeNumber(interruptsParagraph);
    return wants(ADMONITIONS) ? this.takeAdmonitionMark() : NONE;
  }

  push(container: i32): void {
    stack[this.matched++] = container;
    this.depth = this.matched;
  }

  matchAll(): void {
    this.matched = this.depth;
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
        // Remember where the check failed. Otherwise `- - - - x` would be rescanned after each list marker.
        this.noBreakBefore = at;
        return false;
      }
    }
    return count >= 3;
  }

  /** Consumes a marker of `length` bytes and advances to the next non-blank byte. */
  private take(length: i32): void {
    const end = this.end;
    let at = this.first + length;
    let column = this.firstColumn + length;
    this.column = column;
    for (; at < end && isAt(BLANK, at); at++) column += widthAt(at, column);
    this.first = at;
    this.firstColumn = column;
  }

  private takeQuoteMark(): bool {
    if (this.isIndented || byteAt(this.first) !== GREATER) return false;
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
    this.takeMarker(length, Container.Item);
    const padding = this.isBlank || this.indent > CODE_INDENT ? 1 : this.indent;
    this.column += padding;
    this.itemIsEmpty = this.isBlank;
    return before + length + padding;
  }

  private takeFootnoteLabel(): i32 {
    const labelEnd = footnoteLabelEnd(this.first, this.end);
    if (labelEnd === NONE || byteAt(labelEnd) !== COLON) return NONE;
    host.footnote(this.first + 1, labelEnd - 1);
    this.takeMarker(labelEnd + 1 - this.first, Container.Footnote);
    this.column = this.firstColumn;
    return CODE_INDENT;
  }

  /** Consumes an admonition marker such as `!!!`. The title after it is parsed as the start of the first paragraph. */
  private takeAdmonitionMark(): i32 {
    const length = admonitionMarkLength(this.first, this.end);
    if (length === NONE) return NONE;
    const before = this.indent;
    this.takeMarker(length, Container.Admonition);
    this.column = this.firstColumn;
    return before + CODE_INDENT;
  }

  private takeMarker(length: i32, opened: Container): void {
    this.markerStart = this.first;
    this.markerEnd = this.first + length;
    this.opened = opened;
    this.take(length);
  }
}

export const containers = new Containers();

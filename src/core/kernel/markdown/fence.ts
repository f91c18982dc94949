import { BLANK, byteAt, byteClass, find, isAt, skipRun, skipTo, skipWhile } from "../bytes";
import { DOLLAR, NEWLINE, NONE } from "../codes";
import * as host from "../host";
import { containers } from "./containers";

const QUOTE_MARK_OR_BLANK = byteClass("\t >");
/**
 * The lookahead for a closing fence gives up at the first run of this many fence characters that is too short to close
 * the block. Otherwise many long, unclosed fences would each search the rest of the note.
 */
const LONG_RUN = 8;

/** Returns the position before the indentation and blockquote markers that precede `position`. */
function marksStart(position: i32): i32 {
  let at = position;
  while (isAt(QUOTE_MARK_OR_BLANK, at - 1)) at--;
  return at;
}

/** The state of the currently open code or math block. */
class Fence {
  start: i32 = 0;
  runEnd: i32 = 0;
  firstLineEnd: i32 = 0;
  /** The end of the block's last line so far. */
  end: i32 = 0;
  isClosed: bool = false;
  private indent: i32 = 0;
  private noteEnd: i32 = 0;
  /**
   * The position of the closing fence, or NONE. It is looked up only when a block that began in a list item reaches a
   * line that is not indented enough for that item.
   */
  private closerAhead: i32 = NONE;
  /**
   * The column where the code starts, for lines that are not indented enough for the list item that the block began in.
   */
  private margin: i32 = 0;

  enterNote(end: i32): void {
    this.noteEnd = end;
  }

  open(start: i32, runEnd: i32, lineEnd: i32): void {
    this.start = start;
    this.runEnd = runEnd;
    this.firstLineEnd = this.end = lineEnd;
    this.indent = containers.indent;
    this.closerAhead = NONE;
    this.isClosed = false;
  }

  /** True if the current line closes the code block. */
  isClosedAt(first: i32, end: i32): bool {
    if (first === this.closerAhead) return true;
    if (containers.isIndented || byteAt(first) !== byteAt(this.start)) return false;
    const runEnd = skipRun(first, end);
    return runEnd - first >= this.runEnd - this.start && skipWhile(BLANK, runEnd, end) === end;
  }

  /** Reports the current line as code, after removing up to as much indentation as the opening fence has. */
  reportLine(): void {
    const start = containers.positionAt(this.closerAhead === NONE ? containers.column + this.indent : this.margin);
    host.fenceLine(start, containers.end, containers.restOfTab);
  }

  /**
   * True if a block that began in a list item continues on this line, although the line is not indented enough for the
   * item. People often paste code into an item without indenting it. CommonMark would end the block there and treat its
   * closing fence as a new opening fence. vori keeps the block open if the next fence looks like its closing fence.
   */
  continuesPastItem(): bool {
    if (containers.leftQuote()) return this.isLazyMath();
    if (this.closerAhead !== NONE) return true;
    this.closerAhead = this.findCloser(containers.first);
    this.margin = containers.column;
    return this.closerAhead !== NONE;
  }

  /**
   * Like a paragraph, a math block may continue without its blockquote's `>`, provided it closes before the next empty
   * line.
   */
  private isLazyMath(): bool {
    if (byteAt(this.start) !== DOLLAR || containers.isBlank) return false;
    if (this.closerAhead === NONE) {
      const closer = find(containers.first, this.noteEnd, "$$");
      if (closer !== NONE && find(containers.first, closer, "\n\n") === NONE) this.closerAhead = closer;
    }
    return this.closerAhead !== NONE;
  }

  private findCloser(from: i32): i32 {
    const end = this.noteEnd;
    const mark = byteAt(this.start);
    const length = this.runEnd - this.start;
    let run = skipTo(mark, from, end);
    while (run < end && skipRun(run, end) - run < min(length, LONG_RUN)) run = skipTo(mark, skipRun(run, end), end);
    const runEnd = skipRun(run, end);
    const lineEnd = skipWhile(BLANK, runEnd, end);
    if (runEnd - run < length || (lineEnd < end && byteAt(lineEnd) !== NEWLINE)) return NONE;
    const lineStart = marksStart(run);
    if (byteAt(lineStart - 1) !== NEWLINE) return mark === DOLLAR ? run : NONE;
    // A fence with an empty line above it and equally indented text below it opens a new block instead of closing this
    // one.
    const followsEmptyLine = byteAt(marksStart(lineStart - 1) - 1) === NEWLINE;
    const below = skipWhile(QUOTE_MARK_OR_BLANK, lineEnd + 1, end);
    const hasContent = below < end && byteAt(below) !== NEWLINE && below - (lineEnd + 1) >= run - lineStart;
    return followsEmptyLine && hasContent ? NONE : run;
  }
}

export const fence = new Fence();

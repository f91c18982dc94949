import { BLANK, byteAt, byteClass, find, isAt, skipRun, skipTo, skipWhile } from "../bytes";
import { DOLLAR, NEWLINE, NONE } from "../codes";
import * as host from "../host";
import { containers } from "./containers";

const QUOTE_MARK_OR_BLANK = byteClass("\t >");
/** The search for a closer stops at any run of this length, so that no text is searched often. */
const LONG_RUN = 8;

/** Steps back over indentation and the marks of quotes. */
function marksStart(position: i32): i32 {
  let at = position;
  while (isAt(QUOTE_MARK_OR_BLANK, at - 1)) at--;
  return at;
}

/** The code or math block that is open. */
class Fence {
  start: i32 = 0;
  runEnd: i32 = 0;
  firstLineEnd: i32 = 0;
  /** The end of the last line that belongs to it. */
  end: i32 = 0;
  isClosed: bool = false;
  private indent: i32 = 0;
  private noteEnd: i32 = 0;
  /** Once a line has left the list item that holds the block, where its closer is. */
  private closerAhead: i32 = NONE;
  /** And the column from which that line and the following are content. */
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

  /** Whether the current line closes a block of code. */
  isClosedAt(first: i32, end: i32): bool {
    if (first === this.closerAhead) return true;
    if (containers.isIndented || byteAt(first) !== byteAt(this.start)) return false;
    const runEnd = skipRun(first, end);
    return runEnd - first >= this.runEnd - this.start && skipWhile(BLANK, runEnd, end) === end;
  }

  /** Reports the current line as content, without as much indentation as the opening fence has. */
  reportLine(): void {
    const start = containers.positionAt(this.closerAhead === NONE ? containers.column + this.indent : this.margin);
    host.fenceLine(start, containers.end, containers.restOfTab);
  }

  /**
   * People paste code into a list item without indenting it. CommonMark ends the block there, and takes its closer for
   * the start of another. Here the block goes on, if the next fence looks like its closer.
   */
  outlastsItem(): bool {
    if (containers.leftQuote()) return this.isLazyMath();
    if (this.closerAhead !== NONE) return true;
    this.closerAhead = this.findCloser(containers.first);
    this.margin = containers.column;
    return this.closerAhead !== NONE;
  }

  /** Like a paragraph, a formula may run on without the `>` of its quote, if it ends before the next empty line. */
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
    // After an empty line, and above text that is indented as far, it opens the next block.
    const followsEmptyLine = byteAt(marksStart(lineStart - 1) - 1) === NEWLINE;
    const below = skipWhile(QUOTE_MARK_OR_BLANK, lineEnd + 1, end);
    const hasContent = below < end && byteAt(below) !== NEWLINE && below - (lineEnd + 1) >= run - lineStart;
    return followsEmptyLine && hasContent ? NONE : run;
  }
}

export const fence = new Fence();

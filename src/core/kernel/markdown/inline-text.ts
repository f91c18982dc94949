import { byteAt, newlinesIn } from "../bytes";
import { NEWLINE, SPACE } from "../codes";

/** The text range of the paragraph, heading or table cell being parsed. */
class InlineText {
  start: i32 = 0;
  end: i32 = 0;
  line: i32 = 0;
  lastLine: i32 = 0;
  lastLineStart: i32 = 0;
  /** The position last passed to `lineAt`. The next call counts newlines from here. */
  private counted: i32 = 0;
  private countedLine: i32 = 0;

  set(start: i32, end: i32, line: i32): void {
    this.start = this.lastLineStart = this.counted = start;
    this.line = this.lastLine = this.countedLine = line;
    this.end = end;
  }

  /**
   * Appends a line. Its prefix before `start` is overwritten with spaces, so that a blockquote's `>` is not parsed as
   * text.
   */
  addLine(start: i32, end: i32): void {
    for (let at = this.end + 1; at < start; at++) store<u8>(at, SPACE);
    this.lastLine++;
    this.lastLineStart = start;
    this.end = end;
  }

  /** Removes the last line. The text must have at least two lines. */
  dropLastLine(): void {
    this.lastLine--;
    this.end = this.lastLineStart;
    while (byteAt(this.end) !== NEWLINE) this.end--;
  }

  /** Removes the lines before `position`, which must be the start of a line or the end of the text. */
  dropBefore(position: i32): void {
    this.line = this.lineAt(position);
    this.start = position;
  }

  lineAt(position: i32): i32 {
    if (this.line === this.lastLine) return this.line;
    this.countedLine += newlinesIn(this.counted, position) - newlinesIn(position, this.counted);
    this.counted = position;
    return this.countedLine;
  }
}

export const text = new InlineText();

import { byteAt, newlinesIn } from "../bytes";
import { NEWLINE, SPACE } from "../codes";

/** The content of the paragraph, heading or table cell that is being read. */
class InlineText {
  start: i32 = 0;
  end: i32 = 0;
  line: i32 = 0;
  lastLine: i32 = 0;
  lastLineStart: i32 = 0;
  /** The last position whose line was asked for, from where the next is counted. */
  private counted: i32 = 0;
  private countedLine: i32 = 0;

  set(start: i32, end: i32, line: i32): void {
    this.start = this.lastLineStart = this.counted = start;
    this.line = this.lastLine = this.countedLine = line;
    this.end = end;
  }

  /** What stands before `start` on the line is blanked, so that no `>` of a quote is read as text. */
  addLine(start: i32, end: i32): void {
    for (let at = this.end + 1; at < start; at++) store<u8>(at, SPACE);
    this.lastLine++;
    this.lastLineStart = start;
    this.end = end;
  }

  /** Takes the last of several lines off. */
  dropLastLine(): void {
    this.lastLine--;
    this.end = this.lastLineStart;
    while (byteAt(this.end) !== NEWLINE) this.end--;
  }

  /** Takes off the lines before `position`, which is the end or the start of a line. */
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

import { countBefore } from "../common/collections.ts";
import { lineEnd, NEWLINE, trimEnd } from "./codes.ts";

/** The content of a paragraph, heading or table cell. One object serves a whole scan, so do not keep it. */
export class InlineText {
  start = 0;
  end = 0;
  line = 0;
  /** Where each line after the first begins. */
  laterLines: number[] = [];

  constructor(public bytes: Buffer) {}

  set(bytes: Buffer, start: number, end: number, line: number): this {
    this.bytes = bytes;
    this.start = start;
    this.end = end;
    this.line = line;
    if (this.laterLines.length > 0) this.laterLines = [];
    return this;
  }

  get lastLine(): number {
    return this.line + this.laterLines.length;
  }

  get lastLineStart(): number {
    return this.laterLines.at(-1) ?? this.start;
  }

  addLine(start: number, end: number): void {
    this.laterLines.push(start);
    this.end = end;
  }

  /** Takes the last of several lines off. */
  dropLastLine(): void {
    this.laterLines.pop();
    this.end = lineEnd(this.bytes, this.lastLineStart);
  }

  /** Takes off the lines before `position`, which is the end or the start of a line. */
  dropBefore(position: number): void {
    const dropped = countBefore(this.laterLines, (start) => start <= position);
    this.line += dropped;
    this.laterLines = this.laterLines.slice(dropped);
    this.start = position;
  }

  lineAt(position: number): number {
    if (this.laterLines.length === 0) return this.line;
    return this.line + countBefore(this.laterLines, (start) => start <= position);
  }

  /** Visits each line without its trailing white space. */
  forEachLine(visit: (start: number, end: number, line: number) => void): void {
    const last = this.laterLines.length;
    for (let index = 0; index <= last; index++) {
      const start = index === 0 ? this.start : (this.laterLines[index - 1] ?? 0);
      const end = index === last ? this.end : lineEnd(this.bytes, start);
      visit(start, trimEnd(this.bytes, start, end), this.line + index);
    }
  }

  /** Copies the lines together, so that the `>` marks between them are not read as text. */
  joinLines(): void {
    const joined = Buffer.allocUnsafe(this.end - this.start + 1);
    const starts: number[] = [];
    let length = 0;
    for (const start of [this.start, ...this.laterLines]) {
      starts.push(length);
      length += this.bytes.copy(joined, length, start, lineEnd(this.bytes, start));
      joined[length++] = NEWLINE;
    }
    this.set(joined.subarray(0, length), 0, length - 1, this.line);
    this.laterLines = starts.slice(1);
  }
}

import { lineEnd, NEWLINE, trimEnd } from "./codes.ts";

/** Where each line of the text being scanned begins. Scans never overlap, so they share it. */
let starts = new Int32Array(256);

/** The content of a paragraph, heading or table cell. One object serves a whole scan, so do not keep it. */
export class InlineText {
  start = 0;
  end = 0;
  line = 0;
  /** How many lines follow the first. */
  laterLines = 0;

  constructor(public bytes: Buffer) {}

  set(bytes: Buffer, start: number, end: number, line: number): this {
    this.bytes = bytes;
    this.start = starts[0] = start;
    this.end = end;
    this.line = line;
    this.laterLines = 0;
    return this;
  }

  get lastLine(): number {
    return this.line + this.laterLines;
  }

  get lastLineStart(): number {
    return starts[this.laterLines] ?? 0;
  }

  addLine(start: number, end: number): void {
    if (++this.laterLines === starts.length) {
      const larger = new Int32Array(starts.length * 2);
      larger.set(starts);
      starts = larger;
    }
    starts[this.laterLines] = start;
    this.end = end;
  }

  /** Takes the last of several lines off. */
  dropLastLine(): void {
    this.laterLines--;
    this.end = lineEnd(this.bytes, this.lastLineStart);
  }

  /** Takes off the lines before `position`, which is the end or the start of a line. */
  dropBefore(position: number): void {
    const dropped = this.lineAt(position) - this.line;
    starts.copyWithin(0, dropped, this.laterLines + 1);
    this.line += dropped;
    this.laterLines -= dropped;
    this.start = starts[0] = position;
  }

  lineAt(position: number): number {
    let low = 0;
    for (let high = this.laterLines; low < high; ) {
      const middle = (low + high + 1) >> 1;
      if ((starts[middle] ?? 0) <= position) low = middle;
      else high = middle - 1;
    }
    return this.line + low;
  }

  /** Visits each line without its trailing white space. */
  forEachLine(visit: (start: number, end: number, line: number) => void): void {
    for (let index = 0; index <= this.laterLines; index++) {
      const start = starts[index] ?? 0;
      const end = index === this.laterLines ? this.end : lineEnd(this.bytes, start);
      visit(start, trimEnd(this.bytes, start, end), this.line + index);
    }
  }

  /** Copies the lines together, so that the `>` marks between them are not read as text. */
  joinLines(): void {
    const joined = Buffer.allocUnsafe(this.end - this.start + 1);
    let length = 0;
    for (let index = 0; index <= this.laterLines; index++) {
      const start = starts[index] ?? 0;
      starts[index] = length;
      length += this.bytes.copy(joined, length, start, lineEnd(this.bytes, start));
      joined[length++] = NEWLINE;
    }
    this.bytes = joined.subarray(0, length);
    this.start = 0;
    this.end = length - 1;
  }
}

import { BACKSLASH, BACKTICK, DIGIT, DOLLAR, find, isIn, NONE, skipRun, WHITE } from "./codes.ts";

/**
 * Finds what closes an inline construct within one block. It remembers its searches, because a block full of openers
 * that never close would otherwise be read to its end once for each.
 */
export class Closers {
  private readonly nextOf = new Map<string, number>();
  private lastBacktickRun: Map<number, number> | undefined;
  private hasMathCloser = true;

  constructor(
    private readonly bytes: Buffer,
    private readonly end: number,
  ) {}

  /** The next `text` at or after `from`, or NONE. For one text, `from` must never go back. */
  next(text: string, from: number): number {
    const known = this.nextOf.get(text);
    if (known !== undefined && (known === NONE || known >= from)) return known;
    const at = find(this.bytes, from, this.end, text);
    this.nextOf.set(text, at);
    return at;
  }

  /** The end of the next run of exactly `length` backticks, or NONE. */
  codeSpanEnd(from: number, length: number): number {
    const { bytes, end } = this;
    if (this.lastBacktickRun && (this.lastBacktickRun.get(length) ?? NONE) < from) return NONE;
    let seen: Map<number, number> | undefined;
    for (let at = from; at < end; at++) {
      if (bytes[at] !== BACKTICK) continue;
      const runEnd = skipRun(bytes, at, end);
      if (runEnd - at === length) return runEnd;
      seen ??= new Map();
      seen.set(runEnd - at, at);
      at = runEnd;
    }
    this.lastBacktickRun = seen ?? new Map();
    return NONE;
  }

  /** The end of the next `$` that has no space before it and no digit after it, or NONE. */
  mathEnd(from: number): number {
    const { bytes, end } = this;
    for (let at = from; at < end && this.hasMathCloser; at++) {
      if (bytes[at] === BACKSLASH) at++;
      else if (bytes[at] === DOLLAR && !isIn(WHITE, bytes[at - 1]) && !isIn(DIGIT, bytes[at + 1])) return at + 1;
    }
    this.hasMathCloser = false;
    return NONE;
  }
}

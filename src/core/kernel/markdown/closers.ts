import { allocate, byteAt, DIGIT, find, isAt, skipRun, skipTo, WHITE } from "../bytes";
import { BACKSLASH, BACKTICK, DOLLAR, NONE } from "../codes";

/**
 * The kinds of delimiter that end a construct, such as `-->` for a comment. Those with a fixed text must come first,
 * because they index `CLOSER_TEXTS`.
 */
export enum Closer {
  Math,
  Instruction,
  Comment,
  CharacterData,
  Declaration,
  ScriptComment,
  BlankLine,
  RawEndTag,
  None,
}

const CLOSER_TEXTS: StaticArray<string> = ["$$", "?>", "-->", "]]>", ">", "*/}"];

export function closerText(closer: Closer): string {
  return CLOSER_TEXTS[closer];
}

/** Longer runs of backticks are treated as having this length, so that the table below can have a fixed size. */
const MAX_RUN = 1000;

const lastRunOfLength = allocate((MAX_RUN + 1) * 4);

/**
 * Finds the closing delimiters of inline constructs within one block. Failed searches are cached, because a block full
 * of unclosed openers would otherwise take quadratic time.
 */
class Closers {
  private end: i32 = 0;
  /** A bitmask of the `Closer` kinds known to be absent from the rest of the block. */
  private missing: i32 = 0;
  private hasCachedRuns: bool = false;
  private hasMathCloser: bool = true;

  enterBlock(end: i32): void {
    this.end = end;
    this.missing = 0;
    this.hasCachedRuns = false;
    this.hasMathCloser = true;
  }

  /**
   * Returns the position after the next closing delimiter of this kind, or NONE. `from` must not decrease between
   * calls, because a failed search is cached.
   */
  after(closer: Closer, from: i32): i32 {
    const at = (this.missing & (1 << closer)) === 0 ? find(from, this.end, closerText(closer)) : NONE;
    if (at !== NONE) return at + closerText(closer).length;
    this.missing |= 1 << closer;
    return NONE;
  }

  /** Returns the end of the next run of exactly `length` backticks, or NONE. */
  codeSpanEnd(from: i32, length: i32): i32 {
    const wanted = min(length, MAX_RUN);
    if (this.hasCachedRuns && load<i32>(lastRunOfLength + wanted * 4) < from) return NONE;
    const close = this.nextRunEnd(from, wanted, false);
    if (close !== NONE) return close;
    memory.fill(lastRunOfLength, 0, (MAX_RUN + 1) * 4);
    this.nextRunEnd(from, wanted, true);
    this.hasCachedRuns = true;
    return NONE;
  }

  /**
   * Returns the position after the `$` that closes inline math, or NONE. That `$` must have no space before it and no
   * digit after it, so that prices such as `$5 or $6` are not math.
   */
  mathEnd(from: i32): i32 {
    for (let at = from; at < this.end && this.hasMathCloser; at++) {
      if (byteAt(at) === BACKSLASH) at++;
      else if (byteAt(at) === DOLLAR && !isAt(WHITE, at - 1) && !isAt(DIGIT, at + 1)) return at + 1;
    }
    this.hasMathCloser = false;
    return NONE;
  }

  private nextRunEnd(from: i32, wanted: i32, cachesRuns: bool): i32 {
    const end = this.end;
    for (let at = skipTo(BACKTICK, from, end); at < end; ) {
      const runEnd = skipRun(at, end);
      const length = min(runEnd - at, MAX_RUN);
      if (length === wanted) return runEnd;
      if (cachesRuns) store<i32>(lastRunOfLength + length * 4, at);
      at = skipTo(BACKTICK, runEnd, end);
    }
    return NONE;
  }
}

export const closers = new Closers();

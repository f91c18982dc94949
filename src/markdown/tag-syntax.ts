import {
  ALPHANUMERIC,
  byteClass,
  DIGIT,
  decode,
  EQUALS,
  find,
  isIn,
  NONE,
  PERCENT,
  STAR,
  skipWhile,
  TILDE,
  UNDERSCORE,
  WHITE,
} from "./codes.ts";

const ASCII_TAG_CHARACTER = byteClass("0-9A-Za-z_/-");
const UNICODE_TAG_STOP = /^[\s\u2000-\u206f\u2e00-\u2e7f]/;
/** The first bytes of all the characters above. */
const MAY_STOP = byteClass("\xc2\xe1\xe2\xe3\xef");
const MAX_URL_LOOKBACK = 256;

/** Where the tag whose `#` is at `hash` ends, or NONE if nothing or only digits follow. */
export function tagEnd(bytes: Buffer, hash: number, end: number): number {
  let at = hash + 1;
  for (; at < end; at++) {
    const byte = bytes[at] ?? 0;
    if (
      byte < 0x80
        ? !isIn(ASCII_TAG_CHARACTER, byte)
        : isIn(MAY_STOP, byte) && UNICODE_TAG_STOP.test(decode(bytes, at, at + 3))
    )
      break;
  }
  return skipWhile(DIGIT, bytes, hash + 1, at) === at ? NONE : at;
}

export function followsWhiteSpace(bytes: Buffer, start: number, at: number): boolean {
  const previous = bytes[at - 1] ?? 0;
  return previous < 0x80 ? isIn(WHITE, previous) : /\s$/.test(decode(bytes, Math.max(start, at - 3), at));
}

/**
 * Tells `**#a**` and `==b==#a` from `2*#a`. Obsidian pairs such marks more freely than CommonMark does, so a mark
 * counts here when a partner for it stands anywhere in the same block.
 */
export class EmphasisMarks {
  private readonly spans = new Map<number, { firstOpener: number; lastCloser: number }>();

  constructor(
    private readonly bytes: Buffer,
    private readonly start: number,
    private readonly end: number,
  ) {}

  static isMark(byte: number | undefined): boolean {
    return byte === STAR || byte === UNDERSCORE || byte === EQUALS || byte === TILDE || byte === PERCENT;
  }

  /** Whether the bytes before `hash` open or close emphasis, a highlight, a strike-through or a comment. */
  endAt(hash: number): boolean {
    const { bytes, start } = this;
    const mark = bytes[hash - 1] ?? 0;
    let run = hash - 1;
    while (run > start && bytes[run - 1] === mark) run--;
    if (hash - run < markLength(mark) || this.inUrl(run)) return false;
    if (mark === PERCENT) return true;
    const { firstOpener, lastCloser } = this.spanOf(mark);
    return (this.canOpen(mark, run) && lastCloser > hash) || (firstOpener < run && !isIn(WHITE, bytes[run - 1]));
  }

  /** In `_see #a_` the last underscore closes the emphasis and is no part of the tag. */
  trimCloser(hash: number, end: number): number {
    if (this.spanOf(UNDERSCORE).firstOpener > hash) return end;
    let at = end;
    while (this.bytes[at - 1] === UNDERSCORE) at--;
    return tagEnd(this.bytes, hash, at);
  }

  private canOpen(mark: number, run: number): boolean {
    const previous = run > this.start ? (this.bytes[run - 1] ?? 0) : 0;
    return mark !== UNDERSCORE || !(isIn(ALPHANUMERIC, previous) || previous >= 0x80);
  }

  private inUrl(at: number): boolean {
    let word = at;
    while (word > this.start && at - word < MAX_URL_LOOKBACK && !isIn(WHITE, this.bytes[word - 1])) word--;
    const scheme = find(this.bytes, word, at, "://");
    return scheme !== NONE && find(this.bytes, scheme, at, ")") === NONE;
  }

  private spanOf(mark: number): { firstOpener: number; lastCloser: number } {
    const known = this.spans.get(mark);
    if (known) return known;
    const { bytes, start, end } = this;
    const span = { firstOpener: Infinity, lastCloser: NONE };
    for (let at = start; at < end; at++) {
      const run = at;
      while (at < end && bytes[at] === mark) at++;
      if (at - run < markLength(mark)) continue;
      if (at < end && !isIn(WHITE, bytes[at]) && this.canOpen(mark, run))
        span.firstOpener = Math.min(span.firstOpener, run);
      if (run > start && !isIn(WHITE, bytes[run - 1])) span.lastCloser = run;
    }
    this.spans.set(mark, span);
    return span;
  }
}

const markLength = (mark: number): number => (mark === STAR || mark === UNDERSCORE ? 1 : 2);

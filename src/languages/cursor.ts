import { syntaxError, type VoriError } from "../common/errors.ts";
import { MAX_NESTING } from "../common/limits.ts";

const SPACE = /\s*/y;

/** A place in a text, for a language without tokens, where what a character means depends on where it stands. */
export class Cursor {
  private depth = 0;

  constructor(
    readonly text: string,
    public at = 0,
  ) {}

  get isDone(): boolean {
    return this.at >= this.text.length;
  }

  /** Patterns are sticky, here and below. */
  peek(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    return pattern.exec(this.text);
  }

  match(pattern: RegExp): RegExpExecArray | null {
    const found = this.peek(pattern);
    if (found) this.at += found[0].length;
    return found;
  }

  take(word: string): boolean {
    const isThere = this.text.startsWith(word, this.at);
    if (isThere) this.at += word.length;
    return isThere;
  }

  skipSpace(): void {
    this.match(SPACE);
  }

  /** Takes a closing mark or a separator, and the space before it. */
  expect(mark: string, cause = `Expected "${mark}".`): void {
    this.skipSpace();
    if (!this.take(mark)) throw this.error(cause);
  }

  error(cause: string, at = this.at): VoriError {
    return syntaxError(this.text, at, cause);
  }

  /** Reads something that stands `levels` deeper than its surroundings. */
  nested<Result>(read: () => Result, levels = 1): Result {
    this.depth += levels;
    if (this.depth > MAX_NESTING) throw this.error(`This is nested deeper than the limit of ${MAX_NESTING} levels.`);
    const result = read();
    this.depth -= levels;
    return result;
  }
}

import { syntaxError, type VoriError } from "../common/errors.ts";
import { MAX_NESTING } from "../common/limits.ts";

const SPACE = /\s*/y;

/**
 * A position in source text. Used by parsers that have no separate lexer, because in their language a character's
 * meaning depends on its context.
 */
export class Cursor {
  private depth = 0;

  constructor(
    readonly text: string,
    public at = 0,
  ) {}

  get isDone(): boolean {
    return this.at >= this.text.length;
  }

  /** Matches at the current position without advancing. Every pattern passed to a cursor must have the sticky flag. */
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

  /** Skips whitespace and consumes `mark`, such as a closing bracket. Throws a syntax error if it is missing. */
  expect(mark: string, cause = `Expected "${mark}".`): void {
    this.skipSpace();
    if (!this.take(mark)) throw this.error(cause);
  }

  error(cause: string, at = this.at): VoriError {
    return syntaxError(this.text, at, cause);
  }

  /** Runs `read` with the nesting depth increased by `levels`. Throws if that exceeds the limit. */
  nested<Result>(read: () => Result, levels = 1): Result {
    this.depth += levels;
    if (this.depth > MAX_NESTING) throw this.error(`This is nested deeper than the limit of ${MAX_NESTING} levels.`);
    const result = read();
    this.depth -= levels;
    return result;
  }
}

// A regular expression engine gives up when its backtracking stack overflows, as for `/BEGIN(.|\n)*END/` on a few
// megabytes. Node then throws, while Bun silently reports no match. This module turns both into one error.
import { excerpt } from "../../common/text.ts";
import { runningClock } from "./clock.ts";

/** An overflow takes millions of steps, so a match that ran faster than this cannot have overflowed. */
const SUSPECT_MILLISECONDS = 2;

/** Thrown when the engine gives up on a pattern. The caller adds the name of the file to the message. */
export class RegexTooComplexError extends Error {
  constructor({ source }: RegExp) {
    super(
      `the regular expression /${excerpt(source)}/ is too much work on this text; simplify it, as in [\\s\\S]* for (.|\\n)*`,
    );
  }
}

/**
 * True if the engine silently gives up on this text. The pattern is extended with an alternative that always matches at
 * the end of the text, so a search that never gets there must have overflowed.
 */
function givesUp({ source, flags, global }: RegExp, text: string): boolean {
  let reachedEnd = false;
  for (const { index } of text.matchAll(new RegExp(`(?:${source})|(?![^])`, `${flags.replace(/[gy]/g, "")}g`))) {
    if (!global) return false;
    reachedEnd = index === text.length;
  }
  return !reachedEnd;
}

/**
 * Runs `work`, which applies a user's pattern to `text`, within the running time limit. Throws `RegexTooComplexError`
 * if the engine gives up.
 */
export function withPattern<Result>(pattern: RegExp, text: string, work: () => Result): Result {
  runningClock()?.tryPattern(pattern, text);
  try {
    const start = performance.now();
    const result = work();
    if (performance.now() - start < SUSPECT_MILLISECONDS || !givesUp(pattern, text)) return result;
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes("call stack"))) throw error;
  }
  throw new RegexTooComplexError(pattern);
}

/** Like `pattern.test`, but ignores `lastIndex`, and throws instead of returning a false negative. */
export const testPattern = (pattern: RegExp, text: string): boolean =>
  withPattern(pattern, text, () => text.search(pattern) >= 0);

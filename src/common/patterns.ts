// A regular expression engine gives up when it has too many ways back to remember, as `/BEGIN(.|\n)*END/` has over a
// few megabytes. Node then throws, and Bun reports that there is no match. Both become one error here.
import { excerpt } from "./text.ts";

/** Giving up takes millions of steps, so a run that was quicker than this did not. */
const SUSPECT_MILLISECONDS = 2;

/** The message names the pattern and a remedy. The caller knows which file the text came from. */
export class PatternTooHard extends Error {
  constructor({ source }: RegExp) {
    super(
      `the regular expression /${excerpt(source)}/ is too much work on this text; simplify it, as in [\\s\\S]* for (.|\\n)*`,
    );
  }
}

/** With the end of the text as a last alternative, the pattern fails only where the engine gives up. */
function givesUp({ source, flags, global }: RegExp, text: string): boolean {
  let reachedEnd = false;
  for (const { index } of text.matchAll(new RegExp(`(?:${source})|(?![^])`, `${flags.replace(/[gy]/g, "")}g`))) {
    if (!global) return false;
    reachedEnd = index === text.length;
  }
  return !reachedEnd;
}

/** Does `work`, which applies a user's pattern to the text in any way. Throws `PatternTooHard` if the engine gives up. */
export function withPattern<Result>(pattern: RegExp, text: string, work: () => Result): Result {
  try {
    const start = performance.now();
    const result = work();
    if (performance.now() - start < SUSPECT_MILLISECONDS || !givesUp(pattern, text)) return result;
  } catch (error) {
    if (!(error instanceof RangeError && error.message.includes("call stack"))) throw error;
  }
  throw new PatternTooHard(pattern);
}

/** As `pattern.test`, but from the start of the text whatever the flags, and never wrongly false. */
export const testPattern = (pattern: RegExp, text: string): boolean =>
  withPattern(pattern, text, () => text.search(pattern) >= 0);

const PICTURE = "\\p{Extended_Pictographic}[\\p{Emoji_Modifier}\\uFE0F]?";
/** The source of a pattern for one emoji: a key cap, half of a flag, or pictures joined into one. */
export const EMOJI = `[#*\\d]\\uFE0F?\\u20E3|\\p{Regional_Indicator}|${PICTURE}(?:\\u200D${PICTURE})*`;

/** Makes a pattern when it is first used, since the tables of Unicode properties take a while to build. */
export function unicodePattern(source: string, flags = ""): () => RegExp {
  let pattern: RegExp | undefined;
  return () => (pattern ??= new RegExp(source, `u${flags}`));
}

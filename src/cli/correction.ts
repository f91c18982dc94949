import { VoriError } from "../common/errors.ts";

/** Rewrites the whole command line, which starts with the command's name. Returns undefined if the meaning is unclear. */
export type Fix = (line: string[]) => string[] | undefined;

/**
 * A command-line mistake with a known fix. On a terminal, vori prints the corrected command and runs it. In a pipe it
 * prints only the error, so that no script comes to depend on a guess.
 */
export class Correction extends VoriError {
  constructor(
    error: VoriError,
    readonly fix: Fix,
  ) {
    super(error.kind, error.message);
  }
}

/** Finds `word` after the command's name. If it occurs twice, the one that follows a flag may be that flag's value. */
function positionOf(word: string, line: string[]): number {
  const alone = line.findIndex((each, at) => at > 0 && each === word && !line[at - 1]?.startsWith("-"));
  return alone < 0 ? line.indexOf(word, 1) : alone;
}

/** Returns a fix that replaces `count` words, starting at `word`. */
export const replacing =
  (word: string, replacement: string[], count = 1) =>
  (line: string[]): string[] =>
    line.toSpliced(positionOf(word, line), count, ...replacement);

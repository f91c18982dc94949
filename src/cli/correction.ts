import { VoriError } from "../common/errors.ts";

/**
 * A command-line mistake with a known fix. On a terminal, vori prints the corrected command and runs it. In a pipe it
 * prints only the error, so that no script comes to depend on a guess.
 */
export class Correction extends VoriError {
  constructor(
    error: VoriError,
    /** Rewrites the whole command line, which starts with the command's name. */
    readonly fix: (line: string[]) => string[],
  ) {
    super(error.kind, error.message);
  }
}

/** Returns a fix that replaces `count` words, starting at the first `word` after the command's name. */
export const replacing =
  (word: string, replacement: string[], count = 1) =>
  (line: string[]): string[] =>
    line.toSpliced(line.indexOf(word, 1), count, ...replacement);

import { VoriError } from "../common/errors.ts";

/**
 * A mistake on the command line whose fix is known. A person at a terminal gets the corrected command run and named.
 * A script gets only the error, so that no program comes to depend on a guess.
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

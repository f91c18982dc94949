import { usageError } from "../common/errors.ts";
import { countOf } from "../common/text.ts";

/** Limits on rendering one note, documented for users in `docs/specs/render.md`. */
const MAX_DEPTH = 20;
const MAX_PARTS = 10_000;
const MAX_CHARACTERS = 5_000_000;

/**
 * Limits the total work for one note. Even without a cycle, notes that each embed the next ten times would never
 * finish.
 */
export class Budget {
  private parts = 0;
  private characters = 0;

  /** True once a limit has been exceeded and reported. Later embeds and queries are left unexpanded. */
  get isSpent(): boolean {
    return this.parts > MAX_PARTS || this.characters > MAX_CHARACTERS;
  }

  /** Counts one embed or query at the given nesting depth. Throws if that exceeds a limit. */
  enter(depth: number): void {
    if (depth > MAX_DEPTH) throw usageError(`embeds are nested deeper than the limit of ${MAX_DEPTH}`);
    if (++this.parts > MAX_PARTS) throw this.spent(`${countOf(MAX_PARTS, "embed")} and queries`);
  }

  add(characters: number): void {
    const wasSpent = this.isSpent;
    this.characters += characters;
    if (!wasSpent && this.isSpent) throw this.spent(countOf(MAX_CHARACTERS, "added character"));
  }

  private spent(limit: string): Error {
    return usageError(`the note passes the limit of ${limit}; the rest stays as written`);
  }
}

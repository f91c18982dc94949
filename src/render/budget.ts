import { usageError } from "../common/errors.ts";
import { countOf } from "../common/text.ts";

/** The bounds on rendering one note. `docs/render.md` states them for users. */
const MAX_DEPTH = 20;
const MAX_PARTS = 10_000;
const MAX_CHARACTERS = 5_000_000;

/** Notes that each embed the next ten times have no circle, and would still never finish. */
export class Budget {
  private parts = 0;
  private characters = 0;

  /** Once it is, all that follows stays as written, and has been warned of. */
  get isSpent(): boolean {
    return this.parts > MAX_PARTS || this.characters > MAX_CHARACTERS;
  }

  /** For each embed or query, with the number of those around it. */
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

import { countOf } from "../../common/text.ts";
import type { Vault } from "../vault/vault.ts";

/** Collects the hints and warnings of one query, which are shown beside its answer. */
export class Notices {
  /** Whether to warn about unreadable files. Set to false when the answer itself lists them. */
  includesReadProblems = true;
  /** True once the query has left out Obsidian's "Excluded files". */
  skippedExcludedFiles = false;
  private readonly hints = new Set<string>();
  private readonly emptyExplanations: (() => string | undefined)[] = [];
  private failures = 0;
  private firstFailure = "";

  constructor(private readonly vault: Vault) {}

  hint(text: string | undefined): void {
    if (text) this.hints.add(text);
  }

  /** Registers a likely reason for an empty answer. `explain` runs only if the answer is empty. */
  ifEmpty(explain: () => string | undefined): void {
    this.emptyExplanations.push(explain);
  }

  explainEmpty(): void {
    this.hint(this.vault.unreadMarkdown());
    if (this.vault.notes.length === 0) this.hint(`There are no Markdown notes in "${this.vault.root}".`);
    else for (const explain of this.emptyExplanations) this.hint(explain());
  }

  /** Records that evaluating an expression failed for one file, and that null was used as its value. */
  countFailure(path: string, cause: string): void {
    if (this.failures++ === 0) this.firstFailure = `${path}: ${cause}`;
  }

  /** Adds the notices of a nested query as hints, each prefixed with `prefix`. */
  merge(other: Notices, prefix = ""): void {
    for (const notice of other.list()) if (!this.vault.notices.includes(notice)) this.hint(prefix + notice);
  }

  /** Returns the hints and removes them, for a caller that prints them in its own way. */
  takeHints(): string[] {
    const hints = [...this.hints];
    this.hints.clear();
    return hints;
  }

  list(): string[] {
    const failed =
      this.failures > 0
        ? [`${countOf(this.failures, "value")} failed and became null; first: ${this.firstFailure}`]
        : [];
    return [...this.vault.notices, ...failed, ...this.hints];
  }
}

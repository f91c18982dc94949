import { didYouMean } from "../common/suggest.ts";
import { countOf, fold } from "../common/text.ts";
import type { LinkGraph } from "../graph/link-graph.ts";
import type { Vault } from "../vault/vault.ts";
import { flatten, propertyAt } from "./property-paths.ts";

/** One question put to a vault: the instant at which it is asked, and what the asker should know beside the answer. */
export class Inquiry {
  readonly vault: Vault;
  private readonly hints = new Set<string>();
  private readonly explanations: (() => string | undefined)[] = [];
  private failures = 0;
  private firstFailure = "";

  constructor(
    readonly graph: LinkGraph,
    readonly now = Date.now(),
  ) {
    this.vault = graph.vault;
  }

  hint(text: string | undefined): void {
    if (text) this.hints.add(text);
  }

  /** Offers a likely reason for an empty answer. It is worked out only if the answer is empty. */
  ifEmpty(explain: () => string | undefined): void {
    this.explanations.push(explain);
  }

  explainEmpty(): void {
    if (this.vault.notes.length === 0) this.hint(`There are no Markdown notes in "${this.vault.root}".`);
    else for (const explain of this.explanations) this.hint(explain());
  }

  /** An expression failed for one file, and its value there is null. */
  countFailure(path: string, cause: string): void {
    if (this.failures++ === 0) this.firstFailure = `${path}: ${cause}`;
  }

  /** Says that no note has the property, if that is so. */
  missingProperty(key: string): string | undefined {
    const { notes } = this.vault;
    if (notes.some((note) => propertyAt(note.properties, key) !== undefined)) return undefined;
    const keys = notes.flatMap((note) => [...flatten(note.properties).keys()]);
    const twin = keys.find((other) => fold(other) === fold(key));
    return `No note has the property "${key}".${twin ? ` Keys are case-sensitive: try "${twin}".` : didYouMean(key, keys)}`;
  }

  notices(): string[] {
    const failed =
      this.failures > 0
        ? [`${countOf(this.failures, "value")} failed and became null; first: ${this.firstFailure}`]
        : [];
    return [...failed, ...this.hints];
  }
}

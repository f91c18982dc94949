import { tryOption } from "../common/option-names.ts";
import { didYouMean } from "../common/suggest.ts";
import { firstFew, fold } from "../common/text.ts";
import { propertiesIn } from "../core/graph/note-network.ts";
import type { Link } from "../core/markdown/facts.ts";
import { frontmatterMayLink } from "../core/markdown/frontmatter/locate.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { writtenLinksOf } from "../core/vault/file.ts";
import { Needle } from "../core/vault/needle.ts";
import type { Note } from "../core/vault/note.ts";

const MAX_LISTED = 8;

/** Implements `--via`: keeps only the links in the given properties, and explains why a property had none. */
export class LinksVia {
  private readonly wanted: Set<string>;
  private readonly readsFields: boolean;
  /** The property keys found to contain links: from the case-folded key to its first spelling. */
  private readonly seen = new Map<string, string>();
  private readonly mayHaveFields: Note[] = [];

  constructor(
    private readonly context: QueryContext,
    private readonly keys: string[],
  ) {
    this.wanted = new Set(keys.map(fold));
    this.readsFields = context.options.linksOf !== writtenLinksOf;
  }

  /** Returns the note's links in the wanted properties. A byte search rules out most notes without scanning them. */
  linksOf(note: Note): Link[] {
    const source = note.source();
    const mayHaveFields = source.bytes.includes("::");
    if (mayHaveFields) this.mayHaveFields.push(note);
    if (!frontmatterMayLink(source) && !(mayHaveFields && this.readsFields)) return [];
    return this.context.options.linksOf(note).filter(({ key }) => {
      if (key === undefined) return false;
      const folded = fold(key);
      if (!this.seen.has(folded)) this.seen.set(folded, key);
      return this.wanted.has(folded);
    });
  }

  /** Hints at the wanted properties that had no links, or have more in inline fields. Call it after `linksOf` has seen every note. */
  async warnOfUnusedKeys(): Promise<void> {
    const { notices } = this.context;
    for (const key of this.keys) {
      const isUsed = this.seen.has(fold(key));
      if (await this.isInlineField(key))
        notices.hint(
          `"${key}" ${isUsed ? "also has links in" : "has links only in"} inline fields.${tryOption("fields")}`,
        );
      else if (!isUsed) notices.hint(`No link is in the property "${key}".${this.suggestionFor(key)}`);
    }
  }

  private async isInlineField(key: string): Promise<boolean> {
    if (this.readsFields) return false;
    const needle = new Needle(key);
    const notes = this.mayHaveFields.filter((note) => note.mayContain(needle));
    if (notes.length === 0) return false;
    const { linksWithFields } = await import("./with-fields.ts");
    return notes.some((note) =>
      propertiesIn(linksWithFields(note).filter(({ kind }) => kind !== "property"))
        .map(fold)
        .includes(fold(key)),
    );
  }

  private suggestionFor(key: string): string {
    const keys = [...this.seen.values()];
    if (keys.length === 0) return " No property holds a link.";
    return didYouMean(key, keys) || ` Links are in ${firstFew(keys, MAX_LISTED)}.`;
  }
}

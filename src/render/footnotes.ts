import { cached, memoize } from "../common/collections.ts";
import { type Edit, isInside, type Range, removal, within } from "../common/edits.ts";
import { fold } from "../common/text.ts";
import type { Spans } from "../core/markdown/facts.ts";
import { type ScannedText, shownIn } from "./scanned-text.ts";

type Definition = Spans["footnotes"][number];

/**
 * Collects the footnotes of embedded text. Their definitions may be outside the embedded section and their labels may
 * clash, so each gets a unique label and is defined at the end of the rendered note.
 */
export class Footnotes {
  /** The footnotes referenced so far. Grows as `relabel` finds references. */
  readonly called: { label: string; source: ScannedText; content: Range; prefix: string }[] = [];
  private readonly labels = new Map<Definition, string>();
  private readonly taken: Set<string>;
  /** Maps labels to footnote definitions. If a label is defined twice, the first definition wins. */
  private readonly definitionsOf = memoize((source: ScannedText) => {
    const definitions = shownIn(source, source.spans.footnotes, { start: 0, end: Infinity });
    return new Map(definitions.reverse().map((definition) => [fold(definition.label), definition]));
  });

  constructor({ spans }: ScannedText) {
    this.taken = new Set([...spans.footnotes, ...spans.footnoteCalls].map(({ label }) => fold(label)));
  }

  relabel(source: ScannedText, range: Range): Edit[] {
    const leftOut = within(source.spans.footnotes, range);
    return shownIn(source, source.spans.footnoteCalls, range).flatMap(({ start, end, label }) => {
      const definition = isInside(leftOut, start) ? undefined : this.definitionsOf(source).get(fold(label));
      return definition ? { start, end, text: `[^${this.labelOf(source, definition)}]` } : [];
    });
  }

  private labelOf(source: ScannedText, definition: Definition): string {
    return cached(this.labels, definition, () => {
      const { start, end, prefix, label: written } = definition;
      let label = fold(written);
      for (let count = 2; this.taken.has(label); count++) label = `${fold(written)}-${count}`;
      this.taken.add(label);
      this.called.push({ label, source, prefix, content: { start: start + `[^${written}]:`.length, end } });
      return label;
    });
  }
}

/**
 * Removes footnote references from text that a query copies, since the labels may refer to other footnotes in the new
 * note.
 */
export const footnoteCallRemovals = ({ spans }: ScannedText): Edit[] => spans.footnoteCalls.map(removal);

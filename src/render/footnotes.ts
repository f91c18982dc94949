import { cached, rememberingWeakly } from "../common/collections.ts";
import { type Edit, isInside, type Range, removal, within } from "../common/edits.ts";
import { fold } from "../common/text.ts";
import { isVerbatim, type ScannedText } from "./scanned-text.ts";

interface Definition extends Range {
  label: string;
  /** What follows `[^label]:`. */
  content: Range;
}

const DEFINITION = /^( {0,3}\[\^([^\]\s]+)\]:).*(?:\n+(?: {2,}|\t).*)*/gm;
const CALL = /(?<!\\)\[\^([^\]\s]+)\]/g;

export const definitionsIn = rememberingWeakly(({ text, spans }: ScannedText): Definition[] =>
  (text.includes("[^") ? [...text.matchAll(DEFINITION)] : [])
    .filter(({ index }) => !isVerbatim(spans, index))
    .map(({ 0: whole, 1: opener = "", 2: label = "", index: start }) => {
      const end = start + whole.length;
      return { start, end, label: fold(label), content: { start: start + opener.length, end } };
    }),
);

/**
 * The footnotes of embedded text. Their definitions may lie outside the embedded section, and their labels may be
 * taken, so each gets a free label and is defined at the end of the rendered note.
 */
export class Footnotes {
  /** Grows as calls are met. */
  readonly called: { label: string; source: ScannedText; content: Range }[] = [];
  private readonly labels = new Map<Definition, string>();
  private taken: Set<string> | undefined;

  constructor(private readonly host: ScannedText) {}

  relabel(source: ScannedText, range: Range): Edit[] {
    const definitions = definitionsIn(source);
    if (definitions.length === 0) return [];
    const byLabel = new Map(definitions.toReversed().map((definition) => [definition.label, definition]));
    const leftOut = within(definitions, range);
    return [...source.text.slice(range.start, range.end).matchAll(CALL)].flatMap(
      ({ 0: call, 1: label = "", index }) => {
        const start = range.start + index;
        const definition = byLabel.get(fold(label));
        if (!definition || isVerbatim(source.spans, start) || isInside(leftOut, start)) return [];
        return { start, end: start + call.length, text: `[^${this.labelOf(source, definition)}]` };
      },
    );
  }

  private labelOf(source: ScannedText, definition: Definition): string {
    return cached(this.labels, definition, () => {
      this.taken ??= new Set([...this.host.text.matchAll(CALL)].map(([, label = ""]) => fold(label)));
      let { label } = definition;
      for (let count = 2; this.taken.has(label); count++) label = `${definition.label}-${count}`;
      this.taken.add(label);
      this.called.push({ label, source, content: definition.content });
      return label;
    });
  }
}

/** A line that a query copies leaves its footnotes behind, and their labels may mean others in its new place. */
export const footnoteCallRemovals = ({ text, spans }: ScannedText): Edit[] =>
  [...text.matchAll(CALL)]
    .filter(({ index }) => !isVerbatim(spans, index))
    .map(({ 0: call, index }) => removal({ start: index, end: index + call.length }));

/** Turns each `^[an inline footnote]` into a call and a definition, which is the form that micromark reads. */
export function withoutInlineFootnotes({ text, spans }: ScannedText): string {
  const definitions: string[] = [];
  const body = text.replace(
    /(?<![\\[])\^\[((?:[^[\]\n]|\[\[[^[\]\n]*\]\]|\[[^[\]\n]*\])+)\]/g,
    (whole, content, at) => {
      if (isVerbatim(spans, at)) return whole;
      const call = `[^inline-${definitions.length + 1}]`;
      definitions.push(`\n\n${call}: ${content}`);
      return call;
    },
  );
  return body + definitions.join("");
}

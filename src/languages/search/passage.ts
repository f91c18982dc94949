import { fold, isAscii } from "../../common/text.ts";
import type { Term } from "./syntax.ts";

/** Past this many, further occurrences of a term add nothing to a score. */
const MAX_OCCURRENCES = 1000;

/** Something that a term is looked for in. */
export interface Haystack {
  has(term: Term): boolean;
}

/** A text that is folded when a term first needs it. */
export class Passage implements Haystack {
  private knownFolded: string | undefined;

  constructor(readonly text: string) {}

  formFor(term: Term): string {
    if (term.type === "pattern" || term.matchCase) return isAscii(this.text) ? this.text : this.text.normalize("NFC");
    this.knownFolded ??= fold(this.text);
    return this.knownFolded;
  }

  has(term: Term): boolean {
    return term.type === "text" ? this.formFor(term).includes(term.text) : term.pattern.test(this.formFor(term));
  }

  occurrences(term: Term): number {
    const text = this.formFor(term);
    if (term.type === "text")
      return term.text === "" ? 0 : Math.max(0, text.split(term.text, MAX_OCCURRENCES).length - 1);
    let count = 0;
    for (const _ of text.matchAll(new RegExp(term.pattern, `g${term.pattern.flags}`)))
      if (++count === MAX_OCCURRENCES) break;
    return count;
  }
}

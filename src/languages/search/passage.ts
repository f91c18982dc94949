import { fold, isAscii } from "../../common/text.ts";
import { RegexTooComplexError, testPattern, withPattern } from "../limits/patterns.ts";
import type { Term } from "./syntax.ts";

/** Anything that can be searched for a term. */
export interface Haystack {
  has(term: Term): boolean;
}

/** Normalizes a term or a searched text for comparison. No-break spaces become spaces, even with `matchCase`. */
export function comparable(text: string, matchCase: boolean): string {
  if (!matchCase) return fold(text);
  return isAscii(text) ? text : text.normalize("NFC").replace(/[\u00a0\u202f]/g, " ");
}

/** A searchable string that is case-folded on first use. */
export class Passage implements Haystack {
  private cachedFolded: string | undefined;

  constructor(readonly text: string) {}

  formFor(term: Term): string {
    if (term.type === "pattern") return isAscii(this.text) ? this.text : this.text.normalize("NFC");
    if (term.matchCase) return comparable(this.text, true);
    this.cachedFolded ??= fold(this.text);
    return this.cachedFolded;
  }

  has(term: Term): boolean {
    const form = this.formFor(term);
    return term.type === "text" ? form.includes(term.text) : testPattern(term.pattern, form);
  }

  /** Counts the occurrences of a term, up to a limit. */
  occurrences(term: Term, max: number): number {
    const form = this.formFor(term);
    let count = 0;
    if (term.type === "text") {
      const { text } = term;
      if (text === "") return 0;
      for (let at = form.indexOf(text); at >= 0 && count < max; at = form.indexOf(text, at + text.length)) count++;
      return count;
    }
    try {
      withPattern(term.pattern, form, () => {
        for (const _ of form.matchAll(new RegExp(term.pattern, `g${term.pattern.flags}`))) if (++count === max) break;
      });
    } catch (error) {
      // The count is only used for ranking, so keep the partial count if the regex engine gives up.
      if (!(error instanceof RegexTooComplexError)) throw error;
    }
    return count;
  }
}

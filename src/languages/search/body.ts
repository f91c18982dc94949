import { newlinesIn } from "../../common/text.ts";
import { IN_HEADING, MAY_BE_IN_HEADING, NEEDS_DECODING, ONE_MATCH } from "../../core/kernel/search/match-codes.ts";
import type { Document } from "../../core/markdown/scan.ts";
import type { Note } from "../../core/vault/note.ts";
import type { ByteCounter } from "./counter.ts";
import { eachLine } from "./lines.ts";
import { type Haystack, Passage } from "./passage.ts";
import type { Term } from "./syntax.ts";

/** Occurrences of a term beyond this limit do not raise a note's score. */
export const MAX_OCCURRENCES = 1000;

/** The searchable body of a note. It is decoded only when a byte search is inconclusive or lines must be shown. */
export class Body implements Haystack {
  private cachedWhole: Passage | undefined;

  constructor(
    private readonly note: Note,
    private readonly document: Document,
    private readonly counter: ByteCounter,
  ) {}

  get whole(): Passage {
    this.cachedWhole ??= new Passage(this.note.body().text);
    return this.cachedWhole;
  }

  has(term: Term): boolean {
    const packedCount = this.counter.inBody(term);
    return packedCount === NEEDS_DECODING ? this.whole.has(term) : packedCount !== 0;
  }

  occurrences(term: Term): number {
    const packedCount = this.counter.inBody(term);
    return packedCount === NEEDS_DECODING
      ? this.whole.occurrences(term, MAX_OCCURRENCES)
      : Math.floor(packedCount / ONE_MATCH);
  }

  /** True if a heading contains the term. Call this only for a term that occurs in the body. */
  hasInHeading(term: Term): boolean {
    const packedCount = this.counter.inBody(term);
    if (packedCount !== NEEDS_DECODING && (packedCount & MAY_BE_IN_HEADING) === 0) return false;
    if (packedCount !== NEEDS_DECODING && (packedCount & IN_HEADING) !== 0) return true;
    return this.note.outline.headings.some(({ text }) => new Passage(text).has(term));
  }

  /** Returns the numbers of the lines that contain the term. A multi-line match is reported on its first line. */
  linesWith(term: Term): number[] {
    if (term.type === "text" && (term.text === "" || !this.has(term))) return [];
    const fromBytes = this.counter.linesInBody(term);
    if (fromBytes) return fromBytes;
    const form = this.whole.formFor(term);
    const lines: number[] = [];
    let line = this.document.bodyLine;
    if (term.type === "pattern") {
      for (const text of eachLine(form)) {
        if (new Passage(text).has(term)) lines.push(line);
        line++;
      }
      if (lines.length > 0 || !this.whole.has(term)) return lines;
      return [this.document.bodyLine + newlinesIn(form, 0, form.search(term.pattern))];
    }
    for (let from = 0, at = form.indexOf(term.text); at >= 0; line++) {
      const end = form.indexOf("\n", from);
      if (end < 0) return lines.concat(line);
      from = end + 1;
      if (at >= from) continue;
      lines.push(line);
      at = form.indexOf(term.text, from);
    }
    return lines;
  }
}

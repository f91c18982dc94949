import { newlinesIn } from "../../common/text.ts";
import { IN_DOUBT, IN_HEADING, MAY_BE_IN_HEADING, ONE_MATCH } from "../../core/kernel/search/tally-codes.ts";
import type { Document } from "../../core/markdown/scan.ts";
import type { Note } from "../../core/vault/note.ts";
import type { ByteCounter } from "./counter.ts";
import { eachLine } from "./lines.ts";
import { type Haystack, Passage } from "./passage.ts";
import type { Term } from "./syntax.ts";

/** Past this many, further occurrences of a term add nothing to a score. */
export const MAX_OCCURRENCES = 1000;

/** The body of one note. It is decoded only for a term that its bytes cannot tell about, and for showing lines. */
export class Body implements Haystack {
  private knownWhole: Passage | undefined;

  constructor(
    private readonly note: Note,
    private readonly document: Document,
    private readonly counter: ByteCounter,
  ) {}

  get whole(): Passage {
    this.knownWhole ??= new Passage(this.note.body().text);
    return this.knownWhole;
  }

  has(term: Term): boolean {
    const tally = this.counter.inBody(term);
    return tally === IN_DOUBT ? this.whole.has(term) : tally !== 0;
  }

  occurrences(term: Term): number {
    const tally = this.counter.inBody(term);
    return tally === IN_DOUBT ? this.whole.occurrences(term, MAX_OCCURRENCES) : Math.floor(tally / ONE_MATCH);
  }

  /** To be asked only about a term that the body holds. */
  hasInHeading(term: Term): boolean {
    const tally = this.counter.inBody(term);
    if (tally !== IN_DOUBT && (tally & MAY_BE_IN_HEADING) === 0) return false;
    if (tally !== IN_DOUBT && (tally & IN_HEADING) !== 0) return true;
    return this.note.outline.headings.some(({ text }) => new Passage(text).has(term));
  }

  /** The numbers of the lines that hold the term. A match that runs over several lines is on its first. */
  linesWith(term: Term): number[] {
    if (term.type === "text" && (term.text === "" || !this.has(term))) return [];
    const form = this.formFor(term);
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

  /** A term that was counted in the bytes is ASCII. Reading them as Latin-1 is fast, and keeps ASCII and lines as they are. */
  private formFor(term: Term): string {
    if (term.type === "pattern" || this.counter.inBody(term) === IN_DOUBT) return this.whole.formFor(term);
    const text = this.document.bytes.toString("latin1", this.document.bodyStart);
    return term.matchCase ? text : text.toLowerCase();
  }
}

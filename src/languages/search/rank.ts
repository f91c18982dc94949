import { sum } from "../../common/collections.ts";
import type { Note } from "../../core/vault/note.ts";
import { saturated } from "./bm25.ts";
import type { FuzzyIndex } from "./fuzzy.ts";
import { claimToName, type Hit, nameForm, ranked } from "./hits.ts";
import type { Searchable } from "./searchable.ts";
import { type Query, type Term, type TextTerm, wantedTerms } from "./syntax.ts";

/** Repeats in the text add up to less than 1, so each of these outweighs any number of them. */
const IN_HEADING = 1;
const IN_NAME = 2;
const MAX_TERM_SCORE = 1 + IN_HEADING + IN_NAME;

/** What ranking needs of a note, kept once its text is gone. */
interface Evidence {
  note: Note;
  length: number;
  hasPhrase: boolean;
  claim: number;
  /** These two have an item for each term. */
  occurrences: number[];
  bonuses: number[];
}

/** The plain words of a query as one phrase, whatever operators stand beside them. */
function phraseOf(query: Query): TextTerm | undefined {
  const words = (query.type === "all" ? query.parts : [query]).filter((part) => part.type === "text");
  const [first] = words;
  return first && words.length > 1 ? { ...first, text: words.map(({ text }) => text).join(" ") } : first;
}

/** The names that a query may spell: as typed, as in `Dune (1965)`, and without its syntax, as in `"Dune" tag:book`. */
function namesIn(query: Query, typed: string): TextTerm[] {
  const phrase = phraseOf(query.type === "scope" && query.scope === "file" ? query.inner : query);
  const names = new Set([typed, phrase?.text ?? typed].map(nameForm));
  return [...names].map((text) => ({ type: "text", text, matchCase: false, quoted: true }));
}

/** Takes in the notes that match a query, one at a time, and then puts them in order. */
export class Ranking {
  private readonly evidence: Evidence[] = [];
  private readonly terms: Term[];
  private readonly phrase: Term | undefined;
  private readonly names: TextTerm[];

  constructor(
    query: Query,
    typed: string,
    private readonly fuzzy: FuzzyIndex | undefined,
  ) {
    this.terms = wantedTerms(query);
    this.phrase = this.terms.length > 1 ? phraseOf(query) : undefined;
    this.names = namesIn(query, typed);
  }

  add(searchable: Searchable): void {
    const { note } = searchable;
    const occurrences: number[] = [];
    const bonuses: number[] = [];
    for (const term of this.terms) {
      const count = searchable.occurrences(term);
      const bonus =
        (searchable.hasInNames(term) ? IN_NAME : 0) +
        (count > 0 && searchable.body.hasInHeading(term) ? IN_HEADING : 0);
      occurrences.push(count);
      bonuses.push(bonus === 0 && count === 0 ? (this.fuzzy?.closeness(term, note) ?? 0) : bonus);
    }
    const names = this.names.filter((name) => searchable.hasInNames(name)).map(({ text }) => text);
    const claim = names.length === 0 ? 0 : claimToName(note, (text) => names.includes(nameForm(text)));
    const hasPhrase = this.phrase !== undefined && searchable.has(this.phrase);
    const { length } = note.trimmedBody();
    this.evidence.push({ note, length, hasPhrase, claim, occurrences, bonuses });
  }

  /** Rarity and length are judged among the matches, so that other notes need not be decoded. */
  hits(): Hit[] {
    const { evidence } = this;
    const averageLength = sum(evidence.map(({ length }) => length)) / evidence.length || 1;
    const weights = this.terms.map((_, index) => {
      const holders = evidence.filter(({ occurrences, bonuses }) => occurrences[index] || bonuses[index]).length;
      return holders === 0 ? 0 : Math.log2(1 + evidence.length / holders);
    });
    // More than any note without the phrase can reach.
    const phraseBonus = sum(weights.map((weight) => weight * MAX_TERM_SCORE));
    return ranked(
      evidence.map(({ note, length, hasPhrase, claim, occurrences, bonuses }) => ({
        note,
        claim,
        relevance: weights.reduce(
          (total, weight, index) =>
            total + weight * (saturated(occurrences[index] ?? 0, length / averageLength) + (bonuses[index] ?? 0)),
          hasPhrase ? phraseBonus : 0,
        ),
      })),
    );
  }
}

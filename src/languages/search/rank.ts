import { sum } from "../../common/collections.ts";
import type { Note } from "../../core/vault/note.ts";
import { saturated } from "./bm25.ts";
import type { FuzzyIndex } from "./fuzzy.ts";
import { type Hit, nameMatchRank, normalizeName, ranked } from "./hits.ts";
import type { Searchable } from "./searchable.ts";
import { type Query, type Term, type TextTerm, wantedTerms } from "./syntax.ts";

/**
 * Bonuses for a match in a heading or name. Body matches score less than 1 in total, so either bonus outweighs them.
 */
const IN_HEADING = 1;
const IN_NAME = 2;
const MAX_TERM_SCORE = 1 + IN_HEADING + IN_NAME;

/** The statistics needed to rank a note, kept after its text is released. */
interface MatchStats {
  note: Note;
  length: number;
  hasPhrase: boolean;
  nameRank: number;
  /** `occurrences` and `bonuses` have one item for each search term. */
  occurrences: number[];
  bonuses: number[];
}

/** Joins the plain words of a query into one phrase, ignoring any operators. */
function phraseOf(query: Query): TextTerm | undefined {
  const words = (query.type === "all" ? query.parts : [query]).filter((part) => part.type === "text");
  const [first] = words;
  return first && words.length > 1 ? { ...first, text: words.map(({ text }) => text).join(" ") } : first;
}

/**
 * Returns the note names that a query may refer to: as typed (`Dune (1965)`), and without operators (`Dune` for `"Dune"
 * tag:book`).
 */
function namesIn(query: Query, typed: string): TextTerm[] {
  const phrase = phraseOf(query.type === "scope" && query.scope === "file" ? query.inner : query);
  const names = new Set([typed, phrase?.text ?? typed].map(normalizeName));
  return [...names].map((text) => ({ type: "text", text, matchCase: false, quoted: true }));
}

/** Collects the notes that match a query, then sorts them by relevance. */
export class Ranking {
  private readonly matchStats: MatchStats[] = [];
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
    const nameRank = names.length === 0 ? 0 : nameMatchRank(note, (text) => names.includes(normalizeName(text)));
    const hasPhrase = this.phrase !== undefined && searchable.has(this.phrase);
    const { length } = note.trimmedBody();
    this.matchStats.push({ note, length, hasPhrase, nameRank, occurrences, bonuses });
  }

  /**
   * Returns the ranked hits. Term rarity and average length are computed over the matching notes alone, which avoids
   * decoding the rest.
   */
  hits(): Hit[] {
    const { matchStats } = this;
    const averageLength = sum(matchStats.map(({ length }) => length)) / matchStats.length || 1;
    const weights = this.terms.map((_, index) => {
      const noteCount = matchStats.filter(({ occurrences, bonuses }) => occurrences[index] || bonuses[index]).length;
      return noteCount === 0 ? 0 : Math.log2(1 + matchStats.length / noteCount);
    });
    // This bonus exceeds the highest score that a note without the exact phrase can reach.
    const phraseBonus = sum(weights.map((weight) => weight * MAX_TERM_SCORE));
    return ranked(
      matchStats.map(({ note, length, hasPhrase, nameRank, occurrences, bonuses }) => ({
        note,
        nameRank,
        relevance: weights.reduce(
          (total, weight, index) =>
            total + weight * (saturated(occurrences[index] ?? 0, length / averageLength) + (bonuses[index] ?? 0)),
          hasPhrase ? phraseBonus : 0,
        ),
      })),
    );
  }
}

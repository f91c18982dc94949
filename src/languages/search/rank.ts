import type { Searchable } from "./searchable.ts";
import type { Term } from "./syntax.ts";

/** BM25's usual constants: how fast repeats stop counting, and how much a long note is held against them. */
const SATURATION = 1.2;
const LENGTH_WEIGHT = 0.75;

/** Repeats in the text add up to less than 1, so each of these outweighs any number of them. */
const IN_HEADING = 1;
const IN_NAME = 2;
const IS_NAME = 1;
const MAX_TERM_SCORE = 1 + IN_HEADING + IN_NAME + IS_NAME;

/** What ranking needs of a note, kept once its text is gone. */
export interface Evidence {
  length: number;
  hasPhrase: boolean;
  isNamedSo: boolean;
  terms: { occurrences: number; bonus: number }[];
}

export function gatherEvidence(
  searchable: Searchable,
  terms: Term[],
  phrase: Term | undefined,
  closeness: (term: Term) => number,
): Evidence {
  const { names, values, body, note } = searchable;
  return {
    length: note.trimmedBody().length,
    hasPhrase: phrase !== undefined && searchable.everything.some((passage) => passage.has(phrase)),
    isNamedSo: phrase?.type === "text" && names.some((name) => name.formFor(phrase) === phrase.text),
    terms: terms.map((term) => {
      const inBody = body.occurrences(term);
      const inHeading = inBody > 0 && searchable.hasInHeading(term);
      const bonus = (names.some((name) => name.has(term)) ? IN_NAME : 0) + (inHeading ? IN_HEADING : 0);
      const occurrences = values.reduce((sum, value) => sum + value.occurrences(term), inBody);
      return { occurrences, bonus: bonus === 0 && occurrences === 0 ? closeness(term) : bonus };
    }),
  };
}

/** One score a note. Rarity and length are judged among the matches, so that other notes need not be decoded. */
export function score(matches: Evidence[]): number[] {
  const averageLength = matches.reduce((sum, { length }) => sum + length, 0) / matches.length || 1;
  const weights = (matches[0]?.terms ?? []).map((_, index) => {
    const holders = matches.filter(({ terms }) => terms[index]?.occurrences || terms[index]?.bonus).length;
    return holders === 0 ? 0 : Math.log2(1 + matches.length / holders);
  });
  // More than any note without the phrase can reach.
  const phraseBonus = weights.reduce((sum, weight) => sum + weight * MAX_TERM_SCORE, 0);
  return matches.map(({ length, hasPhrase, isNamedSo, terms }) => {
    const damping = SATURATION * (1 - LENGTH_WEIGHT + (LENGTH_WEIGHT * length) / averageLength);
    const relevance = terms.reduce(
      (sum, { occurrences, bonus }, index) =>
        sum + (weights[index] ?? 0) * (occurrences / (occurrences + damping) + bonus + (isNamedSo ? IS_NAME : 0)),
      0,
    );
    return Math.round((relevance + (hasPhrase && terms.length > 1 ? phraseBonus : 0)) * 1000) / 1000;
  });
}

import type { MatchedLine } from "../../common/shapes.ts";
import type { Inquiry } from "../../select/inquiry.ts";
import type { Note } from "../../vault/note.ts";
import { FuzzyIndex } from "./fuzzy.ts";
import { Matcher } from "./matcher.ts";
import { type Evidence, gatherEvidence, score } from "./rank.ts";
import { Searchable } from "./searchable.ts";
import { type Query, type Term, wantedTerms } from "./syntax.ts";

export interface Hit {
  note: Note;
  score: number;
  matches: MatchedLine[];
}

/** The plain words of a query as one phrase, whatever operators stand beside them. */
function phraseOf(query: Query): Term | undefined {
  const words = (query.type === "all" ? query.parts : [query]).filter((part) => part.type === "text");
  const [first] = words;
  return first && { ...first, text: words.map(({ text }) => text).join(" ") };
}

/** The notes that match, best first. */
export function searchNotes(
  { vault, now }: Inquiry,
  query: Query,
  isChosen: (note: Note) => boolean,
  forgiveTypos: boolean,
): Hit[] {
  const fuzzy = forgiveTypos ? new FuzzyIndex(vault.notes.filter(isChosen)) : undefined;
  const matcher = new Matcher(query, now, fuzzy);
  const terms = wantedTerms(query);
  const phrase = phraseOf(query);
  const hits: Omit<Hit, "score">[] = [];
  const evidence: Evidence[] = [];
  const mayMatch = matcher.sieve();
  for (const note of vault.notes) {
    if (!isChosen(note) || !mayMatch(note)) continue;
    const searchable = new Searchable(note, matcher.needleFor);
    if (!matcher.matches(searchable)) continue;
    hits.push({ note, matches: searchable.linesWith(terms) });
    evidence.push(gatherEvidence(searchable, terms, phrase, (term) => fuzzy?.closeness(term, note) ?? 0));
  }
  const scores = score(evidence);
  return hits.map((hit, index) => ({ ...hit, score: scores[index] ?? 0 })).sort((a, b) => b.score - a.score);
}

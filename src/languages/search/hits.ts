import { fold } from "../../common/text.ts";
import type { Note } from "../../core/vault/note.ts";
import type { Term } from "./syntax.ts";

export interface Hit {
  note: Note;
  score: number;
}

/** The result of a search. Matching lines are computed on demand for each note. */
export interface Found {
  /** The matching notes, highest score first. */
  hits: Hit[];
  /** Returns the numbers of a note's matching lines, in ascending order. */
  linesOf(note: Note): number[];
  /** True if the text contains any search term. */
  isWantedIn(text: string): boolean;
  /** Returns the terms to highlight in a line. */
  termsIn(text: string): Term[];
}

export const rounded = (score: number): number => Math.round(score * 1000) / 1000;

/** Sorts by descending score. The sort is stable, so ties stay in path order. */
export const bestFirst = <Scored extends Hit>(hits: Scored[]): Scored[] => hits.sort((a, b) => b.score - a.score);

/** A file name match ranks highest, since several notes may share a title or an alias. */
const [AS_NAME, AS_TITLE, AS_ALIAS] = [3, 2, 1];

/** Returns 3 if the note's name matches, 2 if its title does, 1 if an alias does, and otherwise 0. */
export function nameMatchRank(note: Note, isWanted: (name: string) => boolean): number {
  if (isWanted(note.name)) return AS_NAME;
  if (isWanted(note.title)) return AS_TITLE;
  return note.aliases.some(isWanted) ? AS_ALIAS : 0;
}

/** Normalizes case and whitespace, for comparing a query with a note's name. */
export const normalizeName = (text: string): string => fold(text).trim().replace(/\s+/g, " ");

/** Ranks by name match first and relevance second. The score combines both, so it never rises down the list. */
export function ranked(scored: { note: Note; relevance: number; nameRank: number }[]): Hit[] {
  const step = Math.floor(scored.reduce((max, { relevance }) => Math.max(max, relevance), 0)) + 2;
  return bestFirst(
    scored.map(({ note, relevance, nameRank }) => ({ note, score: rounded(relevance + nameRank * step) })),
  );
}

import { fold } from "../../common/text.ts";
import type { Note } from "../../core/vault/note.ts";
import type { Term } from "./syntax.ts";

export interface Hit {
  note: Note;
  score: number;
}

/** What a search found. Lines are looked for only in the notes that are asked about. */
export interface Found {
  /** Best first. */
  hits: Hit[];
  /** The numbers of a note's matching lines, ascending. */
  linesOf(note: Note): number[];
  /** Whether a text holds something that was searched for. */
  isWantedIn(text: string): boolean;
  /** What to mark in a line. */
  termsIn(text: string): Term[];
}

export const rounded = (score: number): number => Math.round(score * 1000) / 1000;

/** Hits that score the same stay in path order. */
export const bestFirst = <Scored extends Hit>(hits: Scored[]): Scored[] => hits.sort((a, b) => b.score - a.score);

/** A note's name is its own, while several notes may claim a title or an alias. */
const [AS_NAME, AS_TITLE, AS_ALIAS] = [3, 2, 1];

/** 3 if the note's name is the wanted one, 2 for its title, 1 for an alias, and otherwise 0. */
export function claimToName(note: Note, isWanted: (name: string) => boolean): number {
  if (isWanted(note.name)) return AS_NAME;
  if (isWanted(note.title)) return AS_TITLE;
  return note.aliases.some(isWanted) ? AS_ALIAS : 0;
}

/** The form in which a query and a name are compared. */
export const nameForm = (text: string): string => fold(text).trim().replace(/\s+/g, " ");

/** Ranks by `claimToName` first and by relevance second. The score holds both, so it falls from each hit to the next. */
export function ranked(scored: { note: Note; relevance: number; claim: number }[]): Hit[] {
  const step = Math.floor(scored.reduce((most, { relevance }) => Math.max(most, relevance), 0)) + 2;
  return bestFirst(scored.map(({ note, relevance, claim }) => ({ note, score: rounded(relevance + claim * step) })));
}

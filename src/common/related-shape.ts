import type { NoteObject } from "./shapes.ts";

export type RelatedNote = NoteObject & {
  /** From 0 to 1. */
  score: number;
  /** The telling words that it shares with the subject, the most telling first. */
  words: string[];
  /** The paths of notes that both link to or from. */
  via: string[];
};

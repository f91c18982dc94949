import type { NoteObject } from "./shapes.ts";

export type RelatedNote = NoteObject & {
  /** Similarity, from 0 to 1. */
  score: number;
  /** The distinctive words that the two notes share, most distinctive first. */
  words: string[];
  /** The paths of the notes that link to, or are linked from, both this note and the one that was asked about. */
  via: string[];
};

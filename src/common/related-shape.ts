import type { NoteObject } from "./shapes.ts";

export type RelatedNote = NoteObject & {
  /** Similarity, from 0 to 1. */
  score: number;
  /** The distinctive words that the two notes share, most distinctive first. */
  words: string[];
  /** The paths of the notes that are linked with both. */
  via: string[];
};

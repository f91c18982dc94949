import { append, cached } from "../../common/collections.ts";
import { fuzzyMatches } from "../../common/suggest.ts";
import type { Note } from "../../core/vault/note.ts";
import type { Term } from "./syntax.ts";

/** The fuse.js match threshold, which allows about one typo in four letters. */
const THRESHOLD = 0.3;
const NON_NAME_FACTOR = 0.9;
const MIN_LETTERS = 4;

/**
 * Typo-tolerant search of names, titles, aliases and headings. Bodies are skipped: fuse.js would take seconds on them.
 */
export class FuzzyIndex {
  private readonly notesByLabel = new Map<string, Note[]>();
  private readonly byTerm = new Map<Term, Map<Note, number>>();

  constructor(notes: Note[]) {
    for (const note of notes) {
      const labels = [note.name, note.title, ...note.aliases, ...note.outline.headings.map(({ text }) => text)];
      for (const label of new Set(labels)) append(this.notesByLabel, label, note);
    }
  }

  /**
   * Returns a similarity from 0 to 1, or undefined if no name, title, alias or heading of the note resembles the term.
   */
  closeness(term: Term, note: Note): number | undefined {
    if (term.type !== "text" || term.quoted || term.matchCase || term.text.length < MIN_LETTERS) return undefined;
    return cached(this.byTerm, term, () => this.notesLike(term.text)).get(note);
  }

  private notesLike(text: string): Map<Note, number> {
    const labels = [...this.notesByLabel.keys()];
    const found = new Map<Note, number>();
    for (const { index, score } of fuzzyMatches(text, labels, THRESHOLD)) {
      const label = labels[index] ?? "";
      // A short label that is mostly the search word scores higher than a long label that contains it.
      const closeness = ((1 - score) * (1 + Math.min(1, text.length / label.length))) / 2;
      for (const note of this.notesByLabel.get(label) ?? [])
        found.set(note, Math.max(found.get(note) ?? 0, label === note.name ? closeness : closeness * NON_NAME_FACTOR));
    }
    return found;
  }
}

import { scalarsOf } from "../../common/json.ts";
import type { Source } from "../../core/markdown/frontmatter/locate.ts";
import type { Note } from "../../core/vault/note.ts";
import { Body, MAX_OCCURRENCES } from "./body.ts";
import type { ByteCounter } from "./counter.ts";
import { lineCursor } from "./lines.ts";
import { type Haystack, Passage } from "./passage.ts";
import type { Term } from "./syntax.ts";

const passagesOf = (texts: string[]): Passage[] => texts.map((text) => new Passage(text));

function valuesOf(note: Note): string[] {
  const values: string[] = [];
  let hasNumber = false;
  for (const scalar of scalarsOf(note.properties)) {
    if (typeof scalar === "number") hasNumber = true;
    else if (scalar !== null) values.push(String(scalar));
  }
  if (!hasNumber) return values;
  // Search numbers as they are written, so that `007` and `1.50` do not become `7` and `1.5`.
  return values.concat(note.frontmatterLines().flatMap(({ value }) => value.match(/[-+]?\.?\d[\w.+-]*/g) ?? []));
}

/** The searchable parts of one note. It borrows the reader's buffer, so it is valid only until another note is read. */
export class Searchable implements Haystack {
  readonly document: Source;
  readonly body: Body;
  private readonly name: Passage;
  private cachedValues: Passage[] | undefined;
  private cachedLabels: Passage[] | undefined;

  constructor(
    readonly note: Note,
    private readonly counter: ByteCounter,
  ) {
    this.document = note.source();
    counter.take(this.document);
    this.body = new Body(note, this.document, counter);
    this.name = new Passage(note.name);
  }

  has(term: Term): boolean {
    return this.body.has(term) || this.hasInNames(term) || this.occurrencesInValues(term) > 0;
  }

  /** True if the term occurs in the note's name, its title or an alias. */
  hasInNames(term: Term): boolean {
    if (this.name.has(term)) return true;
    if (!this.counter.mayBeInValues(term)) return false;
    this.cachedLabels ??= passagesOf([this.note.title, ...this.note.aliases]);
    return this.cachedLabels.some((label) => label.has(term));
  }

  occurrences(term: Term): number {
    return Math.min(this.body.occurrences(term) + this.occurrencesInValues(term), MAX_OCCURRENCES);
  }

  /** Returns the numbers of the lines that contain any of the terms, in ascending order. */
  linesWith(terms: Term[]): number[] {
    const inValues = terms.some((term) => this.occurrencesInValues(term) > 0) ? this.valueLinesWith(terms) : [];
    const inBody = terms.map((term) => this.body.linesWith(term));
    const lines = inValues.concat(...inBody).sort((a, b) => a - b);
    const distinct = lines.filter((line, index) => line !== lines[index - 1]);
    // Blank lines are not worth showing. Only a regex, or a term that starts with a blank line, can match one.
    if (terms.every((term) => term.type === "text" && /^[^\n]*\S/.test(term.text))) return distinct;
    const textAt = lineCursor(this.note.text());
    return distinct.filter((line) => textAt(line).trim() !== "");
  }

  private valueLinesWith(terms: Term[]): number[] {
    return this.note.frontmatterLines().flatMap(({ line, value }) => {
      const passage = new Passage(value.replace(/^\s*- /, ""));
      return passage.text.trim() !== "" && terms.some((term) => passage.has(term)) ? line : [];
    });
  }

  private occurrencesInValues(term: Term): number {
    if (!this.counter.mayBeInValues(term)) return 0;
    this.cachedValues ??= passagesOf(valuesOf(this.note));
    let count = 0;
    for (const value of this.cachedValues) if (value.has(term)) count += value.occurrences(term, MAX_OCCURRENCES);
    return count;
  }
}

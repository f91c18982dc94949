import { cached } from "../../common/collections.ts";
import type { Needle } from "../../vault/needle.ts";
import type { Note } from "../../vault/note.ts";
import { type Haystack, Passage } from "./passage.ts";
import type { Term, TextTerm } from "./syntax.ts";

export interface BodyLine {
  line: number;
  passage: Passage;
}

const isWithinLine = (term: Term): term is TextTerm =>
  term.type === "text" && term.text !== "" && !term.text.includes("\n");

/** The body of one note. For a plain word, only the lines that may hold it are decoded and folded. */
export class Body implements Haystack {
  private readonly found = new Map<Term, BodyLine[]>();
  private knownWhole: Passage | undefined;
  private knownLines: BodyLine[] | undefined;

  constructor(
    private readonly note: Note,
    private readonly needleFor: (term: TextTerm) => Needle,
  ) {}

  get lines(): BodyLine[] {
    if (!this.knownLines) {
      const { text, line } = this.note.body();
      this.knownLines = text.split("\n").map((each, index) => ({ line: line + index, passage: new Passage(each) }));
    }
    return this.knownLines;
  }

  linesWith(term: Term): BodyLine[] {
    return cached(this.found, term, () => {
      const lines = isWithinLine(term)
        ? this.note.linesNear(this.needleFor(term)).map(({ line, text }) => ({ line, passage: new Passage(text) }))
        : this.lines;
      return lines.filter(({ passage }) => passage.has(term));
    });
  }

  has(term: Term): boolean {
    return isWithinLine(term) ? this.linesWith(term).length > 0 : this.whole.has(term);
  }

  occurrences(term: Term): number {
    if (!isWithinLine(term)) return this.whole.occurrences(term);
    return this.linesWith(term).reduce((sum, { passage }) => sum + passage.occurrences(term), 0);
  }

  private get whole(): Passage {
    this.knownWhole ??= new Passage(this.note.body().text);
    return this.knownWhole;
  }
}

import { scalarsOf } from "../common/json.ts";
import type { MatchedLine } from "../common/shapes.ts";
import { fold, isAscii } from "../common/text.ts";
import { isDone, isTodo } from "../query/tasks.ts";
import type { Note } from "../vault/note.ts";
import type { Scope, Term } from "./syntax.ts";

/** Past this many, further occurrences of a term add nothing to a score. */
const MAX_OCCURRENCES = 1000;

/** A text that is folded when a term first needs it. */
export class Passage {
  private knownFolded: string | undefined;

  /** A long text is folded by its `lines`, since one character beyond ASCII makes the whole of it slow to fold. */
  constructor(readonly text: string, private readonly lines?: Passage[]) {}

  formFor(term: Term): string {
    if (term.type === "pattern" || term.matchCase) return isAscii(this.text) ? this.text : this.text.normalize("NFC");
    this.knownFolded ??= this.lines?.map((line) => line.formFor(term)).join("\n") ?? fold(this.text);
    return this.knownFolded;
  }

  has(term: Term): boolean {
    return term.type === "text" ? this.formFor(term).includes(term.text) : term.pattern.test(this.formFor(term));
  }

  occurrences(term: Term): number {
    const text = this.formFor(term);
    if (term.type === "text")
      return term.text === "" ? 0 : Math.max(0, text.split(term.text, MAX_OCCURRENCES).length - 1);
    let count = 0;
    for (const _ of text.matchAll(new RegExp(term.pattern, `g${term.pattern.flags}`)))
      if (++count === MAX_OCCURRENCES) break;
    return count;
  }
}

const passagesOf = (texts: string[]): Passage[] => texts.map((text) => new Passage(text));

/** The parts of one note that a search looks in. It holds the note's text, so it lives for that note only. */
export class Searchable {
  /** The name, the title and the aliases. */
  readonly names: Passage[];
  readonly values: Passage[];
  readonly body: Passage;
  private readonly lines: Passage[];
  private readonly bodyLine: number;

  constructor(readonly note: Note) {
    const { text, line } = note.body();
    this.lines = passagesOf(text.split("\n"));
    this.body = new Passage(text, this.lines);
    this.bodyLine = line;
    this.names = passagesOf([note.name, note.title, ...note.aliases]);
    const scalars = scalarsOf(note.properties);
    // Numbers are searched as typed: `007` and `1.50` are not `7` and `1.5` to the person who wrote them.
    const numerals = scalars.some((each) => typeof each === "number")
      ? note.frontmatterLines().flatMap(({ value }) => value.match(/[-+]?\.?\d[\w.+-]*/g) ?? [])
      : [];
    this.values = passagesOf([
      ...scalars.filter((each) => each !== null && typeof each !== "number").map(String),
      ...numerals,
    ]);
  }

  get everything(): Passage[] {
    return [...this.names, ...this.values, this.body];
  }

  /** The passages of which one must match by itself. */
  unitsOf(scope: Exclude<Scope, "tag">): Passage[] {
    const { note } = this;
    if (scope === "content") return [this.body];
    if (scope === "file" || scope === "path") return [new Passage(scope === "file" ? note.fileName : note.path)];
    const lines = this.lines.map(({ text }) => text);
    if (scope === "line") return passagesOf([...note.frontmatterLines().map(({ value }) => value), ...lines]);
    const between = (line: number, nextLine: number): string =>
      lines.slice(line - this.bodyLine, nextLine - this.bodyLine).join("\n");
    const { blocks, headings, tasks } = note.structure();
    if (scope === "block") return passagesOf(blocks.map(({ line, endLine }) => between(line, endLine + 1)));
    if (scope === "section") {
      const starts = [this.bodyLine, ...headings.map(({ line }) => line)];
      return passagesOf(starts.map((line, index) => between(line, starts[index + 1] ?? Infinity)));
    }
    const endLines = new Map(blocks.map(({ line, endLine }) => [line, endLine]));
    const wanted = tasks.filter(
      ({ status }) => scope === "task" || (scope === "task-done" ? isDone(status) : isTodo(status)),
    );
    return passagesOf(
      wanted.map(({ text, line }) => `${text}\n${between(line + 1, (endLines.get(line) ?? line) + 1)}`),
    );
  }

  hasInHeading(term: Term): boolean {
    const { lines } = this;
    const mayBeHeading = (line: Passage, index: number): boolean =>
      line.has(term) && (/#\s/.test(line.text) || /^[\s>]*[=-]+\s*$/.test(lines[index + 1]?.text ?? ""));
    return lines.some(mayBeHeading) && this.note.outline.headings.some(({ text }) => new Passage(text).has(term));
  }

  linesWith(terms: Term[]): MatchedLine[] {
    const found: MatchedLine[] = [];
    const check = (line: number, text: string, searched: Passage): void => {
      if (terms.some((term) => searched.has(term)) && searched.text.trim() !== "") found.push({ line, text: text.trim() });
    };
    if (terms.some((term) => this.values.some((value) => value.has(term)))) {
      for (const { line, text, value } of this.note.frontmatterLines()) check(line, text, new Passage(value.replace(/^\s*- /, "")));
    }
    if (terms.some((term) => this.body.has(term))) {
      this.lines.forEach((passage, index) => void check(this.bodyLine + index, passage.text, passage));
    }
    return found;
  }
}

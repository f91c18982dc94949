import { scalarsOf } from "../../common/json.ts";
import type { MatchedLine } from "../../common/shapes.ts";
import { isDone, isTodo } from "../../facts/tasks.ts";
import type { Needle } from "../../vault/needle.ts";
import type { Note } from "../../vault/note.ts";
import { Body } from "./body.ts";
import { type Haystack, Passage } from "./passage.ts";
import type { Scope, Term, TextTerm } from "./syntax.ts";

const passagesOf = (texts: string[]): Passage[] => texts.map((text) => new Passage(text));

/** The parts of one note that a search looks in. It holds the note's text, so it lives for that note only. */
export class Searchable {
  /** The name, the title and the aliases. */
  readonly names: Passage[];
  readonly values: Passage[];
  readonly body: Body;

  constructor(
    readonly note: Note,
    needleFor: (term: TextTerm) => Needle,
  ) {
    this.body = new Body(note, needleFor);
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

  get everything(): Haystack[] {
    return [...this.names, ...this.values, this.body];
  }

  /** The passages of which one must match by itself. */
  unitsOf(scope: Exclude<Scope, "tag">): Haystack[] {
    const { note } = this;
    if (scope === "content") return [this.body];
    if (scope === "file" || scope === "path") return [new Passage(scope === "file" ? note.fileName : note.path)];
    const lines = this.body.lines.map(({ passage }) => passage.text);
    const bodyLine = this.body.lines[0]?.line ?? 1;
    if (scope === "line") return passagesOf([...note.frontmatterLines().map(({ value }) => value), ...lines]);
    const between = (line: number, nextLine: number): string =>
      lines.slice(line - bodyLine, nextLine - bodyLine).join("\n");
    const { blocks, headings, tasks } = note.structure();
    if (scope === "block") return passagesOf(blocks.map(({ line, endLine }) => between(line, endLine + 1)));
    if (scope === "section") {
      const starts = [bodyLine, ...headings.map(({ line }) => line)];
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
    return this.note.outline.headings.some(({ text }) => new Passage(text).has(term));
  }

  linesWith(terms: Term[]): MatchedLine[] {
    const found = new Map<number, string>();
    if (terms.some((term) => this.values.some((value) => value.has(term)))) {
      for (const { line, text, value } of this.note.frontmatterLines()) {
        const passage = new Passage(value.replace(/^\s*- /, ""));
        if (passage.text.trim() !== "" && terms.some((term) => passage.has(term))) found.set(line, text);
      }
    }
    for (const term of terms) for (const { line, passage } of this.body.linesWith(term)) found.set(line, passage.text);
    return [...found]
      .map(([line, text]) => ({ line, text: text.trim() }))
      .filter(({ text }) => text !== "")
      .sort((a, b) => a.line - b.line);
  }
}

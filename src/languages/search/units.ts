import { eachLine } from "./lines.ts";
import { type Haystack, Passage } from "./passage.ts";
import type { Searchable } from "./searchable.ts";
import type { Scope } from "./syntax.ts";

/**
 * Splits a note into the units of a scope operator, such as lines for `line:`. The inner query must match within one
 * unit.
 */
export function* unitsOf({ note, body, document }: Searchable, scope: Exclude<Scope, "tag">): Generator<Haystack> {
  if (scope === "content") return yield body;
  if (scope === "file" || scope === "path") return yield new Passage(scope === "file" ? note.fileName : note.path);
  if (scope === "line") {
    for (const { value } of note.frontmatterLines()) yield new Passage(value);
    for (const text of eachLine(body.whole.text)) yield new Passage(text);
    return;
  }
  if (scope.startsWith("task") && note.tasks.length === 0) return;
  const { bodyLine } = document;
  const lines = body.whole.text.split("\n");
  const between = (line: number, nextLine: number): string =>
    lines.slice(line - bodyLine, nextLine - bodyLine).join("\n");
  if (scope === "section") {
    const starts = [bodyLine, ...note.outline.headings.map(({ line }) => line)];
    for (const [index, line] of starts.entries()) yield new Passage(between(line, starts[index + 1] ?? Infinity));
    return;
  }
  const { blocks, items, tasks } = note.structure();
  if (scope === "block") {
    for (const { line, endLine } of blocks) yield new Passage(between(line, endLine + 1));
    // A list item with its children also counts as a block.
    for (const { line, lastLine } of items) yield new Passage(between(line, lastLine + 1));
    return;
  }
  const endLines = new Map(blocks.map(({ line, endLine }) => [line, endLine]));
  for (const { status, text, line } of tasks) {
    // Obsidian treats any character in the checkbox as done, even `/` and `-`, unlike the Tasks plugin.
    if (scope === "task" || (scope === "task-todo") === (status === " "))
      yield new Passage(`${text}\n${between(line + 1, (endLines.get(line) ?? line) + 1)}`);
  }
}

import { noteObject } from "../answers/note-object.ts";
import type { NoteDetails } from "../common/shapes.ts";
import { fieldsOf } from "../core/facts/inline-fields.ts";
import { tablesOf } from "../core/facts/note-data.ts";
import { containsLine, type LineRange, rangeOf, sectionsOf } from "../core/facts/sections.ts";
import { detailedTasksOf } from "../core/facts/task/details.ts";
import { backlinksTo } from "../core/graph/backlinks.ts";
import { findPlace } from "../core/select/find.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { Note } from "../core/vault/note.ts";
import { NOTE_ARGUMENT } from "./common-options.ts";
import { question } from "./definition.ts";

/** A note, or the part of it that `#Heading` or `#^id` names. */
export interface Passage {
  note: Note;
  range: LineRange | undefined;
  text: string;
}

const linesOf = (note: Note): string[] => note.text().replace(/\n$/, "").split("\n");

export function askPassage(context: QueryContext, argument: string): Passage {
  const { note, subpath } = findPlace(context, argument);
  if (!subpath)
    return {
      note,
      range: undefined,
      text: note
        .body()
        .text.replace(/^\s*\n/, "")
        .trimEnd(),
    };
  const lines = linesOf(note);
  const range = rangeOf(note, note.structure(), lines, subpath);
  return {
    note,
    range,
    text: lines
      .slice(range.line - 1, range.endLine)
      .join("\n")
      .trimEnd(),
  };
}

/**
 * Builds the details of a note. For a section or block, the body, headings, tasks, tables and fields are limited to it.
 */
export function detailsOf({ graph, vault, now }: QueryContext, { note, range, text }: Passage): NoteDetails {
  const structure = note.structure();
  const within = <Item extends { line: number }>(items: Item[]): Item[] =>
    range ? items.filter(({ line }) => containsLine(range, line)) : items;
  return {
    ...noteObject(note, graph),
    body: text.trim(),
    headings: within(sectionsOf(structure.headings, linesOf(note).length)),
    tasks: within(detailedTasksOf(note, vault, now)),
    tables: within(tablesOf(structure)),
    fields: within(fieldsOf(structure)),
    backlinks: backlinksTo(graph, note),
  };
}

export default question({
  summary: "One note's structure, or the text of a section",
  about: 'Reads a note, or one part of it: "Note#Heading" or "Note#^block". Gives its text, frontmatter and headings.',
  argument: { ...NOTE_ARGUMENT, description: "A note, note#Heading or note#^id" },
  options: {},
  ask: async (context, _, name) => detailsOf(context, askPassage(context, name)),
});

// Narrows a search to candidate notes, using a text index that all searches in one render or export share.
import { scalarsOf } from "../../common/json.ts";
import { fold } from "../../common/text.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import type { Note } from "../../core/vault/note.ts";
import { TextIndex } from "../batch/indexes.ts";
import { RowSet } from "../batch/row-set.ts";
import { batchStore } from "../batch/store.ts";
import type { Query } from "./syntax.ts";

/** The index is built only for repeated searches, since one scan of the raw bytes is much faster than building it. */
const indexes = batchStore<TextIndex>(8);

/** Returns all searchable text of a note. Includes parsed property values, which may differ from their YAML source. */
const textOf = (note: Note): string =>
  fold([note.path, note.title, ...note.aliases, ...note.tags, ...scalarsOf(note.properties), note.text()].join("\n"));

function mayMatch(query: Query, index: TextIndex, all: RowSet): RowSet {
  const each = (parts: Query[]): RowSet[] => parts.map((part) => mayMatch(part, index, all));
  switch (query.type) {
    case "text": {
      // Look up each word separately and without `#`: a tag in a property has no `#`, and a block's lines may be
      // joined.
      const words = fold(query.text).match(/[^\s#]+/g) ?? [];
      return words.reduce((found, word) => found.and(index.containing(word.replace(/\/$/, ""))), all);
    }
    case "all":
      return each(query.parts).reduce((found, part) => found.and(part), all);
    case "any":
      return each(query.parts).reduce((found, part) => found.or(part), new RowSet(all.rowCount));
    case "scope":
      return mayMatch(query.inner, index, all);
    case "property":
      return query.value ? mayMatch(query.value, index, all) : all;
    default:
      return all;
  }
}

export function notesToSearch(context: QueryContext, query: Query): Note[] {
  const { notes } = context.vault;
  const index = indexes(context, notes, "texts", () => new TextIndex(notes.map(textOf)));
  return index ? mayMatch(query, index, RowSet.all(notes.length)).pick(notes) : notes;
}

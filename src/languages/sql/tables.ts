import type { Scalar } from "../../common/json.ts";
import { fieldsOf } from "../../core/facts/inline-fields.ts";
import { cellValue, tablesOf } from "../../core/facts/note-data.ts";
import { flatten, itemsOf } from "../../core/facts/property-paths.ts";
import { detailedTasksOf, TASK_KEYS } from "../../core/facts/task/details.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import type { QueryOptions } from "../../core/select/query-options.ts";
import type { Note } from "../../core/vault/note.ts";

/** The inputs, other than the note itself, that are needed to build a note's rows. */
export interface FillOptions extends Pick<QueryContext, "graph" | "now">, Pick<QueryOptions, "linksOf"> {
  /**
   * Whether to fill the `body` column. `withStats` does the same for `size` and `mtime`. To save time, these columns
   * are left NULL if the statement does not read them.
   */
  withBodies: boolean;
  withStats: boolean;
}

export interface SqlTable {
  name: string;
  /** Column definitions, such as "path TEXT". A column without a type keeps each value's own type. */
  columns: string[];
  indexed: string[];
  rowsOf(note: Note, fillOptions: FillOptions): Scalar[][];
}

/** The `tasks` table has the same columns as a task's JSON, except `tags` and `groups`. */
const TASK_COLUMNS = TASK_KEYS.filter((key) => key !== "tags" && key !== "groups");
const TASK_COLUMN_TYPES: Record<string, string> = {
  line: "INTEGER",
  done: "INTEGER",
  parent: "INTEGER",
  urgency: "REAL",
};

export const TABLES: SqlTable[] = [
  {
    name: "notes",
    columns: [
      "path TEXT",
      "name TEXT",
      "title TEXT",
      "folder TEXT",
      "frontmatter TEXT",
      "body TEXT",
      "size INTEGER",
      "mtime TEXT",
    ],
    indexed: ["path"],
    rowsOf(note, { withBodies, withStats }) {
      const { path, name, title, folder, properties } = note;
      const body = withBodies ? note.trimmedBody().toString() : null;
      const stats = withStats ? [note.stats.size, new Date(note.stats.modified).toISOString()] : [null, null];
      return [[path, name, title, folder, JSON.stringify(properties), body, ...stats]];
    },
  },
  {
    name: "properties",
    columns: ["path TEXT", "key TEXT COLLATE NOCASE", "value"],
    indexed: ["path"],
    rowsOf: ({ path, properties }) =>
      [...flatten(properties)].flatMap(([key, value]) => itemsOf(value).map((item) => [path, key, item])),
  },
  {
    name: "tags",
    columns: ["path TEXT", "tag TEXT COLLATE NOCASE"],
    indexed: ["path"],
    rowsOf: ({ path, tags }) => tags.map((tag) => [path, tag]),
  },
  {
    name: "links",
    columns: [
      "source TEXT",
      "target TEXT",
      "subpath TEXT",
      "kind TEXT",
      "embed INTEGER",
      "line INTEGER",
      "path TEXT",
      "property TEXT COLLATE NOCASE",
    ],
    indexed: ["source", "path"],
    rowsOf: (note, { graph, linksOf }) =>
      linksOf(note).map((link) => [
        note.path,
        link.target,
        link.subpath,
        link.kind,
        link.embed,
        link.line,
        graph.resolve(link, note)?.path ?? null,
        link.key ?? null,
      ]),
  },
  {
    name: "tasks",
    columns: TASK_COLUMNS.map((key) => `${key} ${TASK_COLUMN_TYPES[key] ?? "TEXT"}`),
    indexed: ["path"],
    rowsOf: (note, { graph, now }) =>
      detailedTasksOf(note, graph.vault, now).map((task) =>
        TASK_COLUMNS.map((key) => task[key]).map((value) => (Array.isArray(value) ? JSON.stringify(value) : value)),
      ),
  },
  {
    name: "headings",
    columns: ["path TEXT", "line INTEGER", "level INTEGER", "text TEXT"],
    indexed: ["path"],
    rowsOf: ({ path, outline }) => outline.headings.map(({ line, level, text }) => [path, line, level, text]),
  },
  {
    name: "fields",
    columns: ["path TEXT", "heading TEXT", "key TEXT", "value"],
    indexed: ["path"],
    rowsOf: (note) =>
      fieldsOf(note.structure()).map(({ heading, key, value }) => [note.path, heading, key, cellValue(value)]),
  },
  {
    name: "table_rows",
    columns: ["path TEXT", "heading TEXT", "table_index INTEGER", "row_index INTEGER", "cells TEXT"],
    indexed: ["path"],
    rowsOf: (note) =>
      tablesOf(note.structure()).flatMap(({ heading, rows }, table) =>
        rows.map((cells, row) => [note.path, heading, table, row, JSON.stringify(cells)]),
      ),
  },
];

export const createTable = ({ name, columns }: SqlTable): string => `CREATE TABLE ${name} (${columns.join(", ")});`;

export const createIndexes = ({ name, indexed }: SqlTable): string[] =>
  indexed.map((column) => `CREATE INDEX ${name}_by_${column} ON ${name} (${column});`);

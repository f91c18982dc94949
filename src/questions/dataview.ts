import { chooser } from "../answers/choose.ts";
import { hintAtExcludedFiles } from "../answers/excluded-files.ts";
import type { DataviewResult } from "../common/dataview-shape.ts";
import { getOwn, type Json, type JsonObject } from "../common/json.ts";
import { uniqueNames } from "../facts/note-data.ts";
import { findNote } from "../graph/find.ts";
import { rowJson, taskJson } from "../languages/dataview/json.ts";
import { parseQuery } from "../languages/dataview/parse.ts";
import { forPrograms } from "../languages/dataview/plain.ts";
import { type ResultRow, runQuery } from "../languages/dataview/run.ts";
import { LISTING, THIS } from "./common-options.ts";
import { question } from "./definition.ts";

const TASK_KEYS = ["path", "line", "status", "text"];

const ABOUT = `Runs a query of the Dataview plugin, or "= expression".
A query is TABLE [WITHOUT ID] a, b AS "B" | LIST [a] | TASK | CALENDAR date; then FROM "folder", #tag, [[linked note]], outgoing([[note]]) or csv("x.csv"), joined by AND, OR and -; then any of WHERE x, SORT x [DESC], GROUP BY x (which gives key and rows), FLATTEN x [AS y], LIMIT n, in any order.
Fields are properties, inline key:: value, and file.name, .path, .folder, .link, .tags, .inlinks, .outlinks, .tasks, .lists, .day, .mtime. A task has text, completed, due, tags, section and its page's fields.
Write "text", =, !=, !x, and, or, date(today) - dur(7 days), [[Note]].field, rows.field, (x) => x > 1. Functions include contains, length, default, choice, sum, map, filter, dateformat and regexmatch.
A missing field is null, which is less than everything and fails in arithmetic, so the row is dropped: write WHERE due AND due < date(today), or default(n, 0) + 1.
A row has a key for each column of the query; a task has path, line, status, text, completed and fields.
Example: TABLE rating, length(file.inlinks) AS links FROM #book WHERE rating > 3 SORT rating DESC`;

export default question({
  summary: "A query of the Dataview plugin",
  about: ABOUT,
  argument: { name: "query", description: 'A query, or "= expression"', readsStdin: true },
  options: { this: THIS, ...LISTING },
  async ask(inquiry, options, text) {
    const query = parseQuery(text);
    const current = options.this === undefined ? undefined : findNote(inquiry.graph, options.this);
    const result = runQuery(inquiry, query, { current, isChosen: (await chooser(inquiry, options)).file });
    await hintAtExcludedFiles(inquiry, async (other, noIgnore) => {
      const isChosen = (await chooser(other, { ...options, noIgnore })).file;
      return JSON.stringify(runQuery(other, query, { current, isChosen }).rows.map(rowJson));
    });
    const { type, headers, names, rows } = result;
    const own = type === "task" ? TASK_KEYS : [];
    const cellKeys = uniqueNames([...own, ...names]).slice(own.length);
    return {
      result,
      rows,
      keys: [...cellKeys, ...own],
      cell({ cells, task }: ResultRow, key: string): Json {
        if (task && own.includes(key)) return getOwn<Json>(taskJson(task), key) ?? null;
        return forPrograms(cells[cellKeys.indexOf(key)] ?? null);
      },
      record(row: ResultRow): JsonObject {
        const values = rowJson(row);
        if (row.task) return { groups: values.slice(0, -1), ...taskJson(row.task) };
        return Object.fromEntries(cellKeys.map((key, place) => [key, values[place] ?? null]));
      },
      document: (shown: ResultRow[]): DataviewResult => ({ type, headers, rows: shown.map(rowJson) }),
      outline: { type },
      fileOf: type === "value" ? undefined : ({ file }: ResultRow) => file,
    };
  },
});

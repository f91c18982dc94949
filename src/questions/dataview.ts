import { type Answer, plainAnswer } from "../answers/answer.ts";
import { chooser } from "../answers/choose.ts";
import { warnIfExcludedFilesMatter } from "../answers/excluded-files.ts";
import { UnknownColumnError } from "../answers/unknown-column.ts";
import type { DataviewResult, DataviewScriptResult } from "../common/dataview-shape.ts";
import { usageError } from "../common/errors.ts";
import { getOwn, type Json, type JsonObject } from "../common/json.ts";
import { formatOption } from "../common/option-names.ts";
import { uniqueNames } from "../core/facts/note-data.ts";
import { findNote } from "../core/select/find.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { rowJson, taskJson } from "../languages/dataview/json.ts";
import { parseQuery } from "../languages/dataview/parse.ts";
import { forPrograms } from "../languages/dataview/plain.ts";
import { type Result, type ResultRow, type RunOptions, runQuery } from "../languages/dataview/run.ts";
import type { ScriptResult } from "../languages/scripts/dataviewjs/index.ts";
import { ScriptError } from "../languages/scripts/sandbox/errors.ts";
import { LIST_OPTIONS, THIS } from "./common-options.ts";
import { question } from "./definition.ts";
import { toggle } from "./options.ts";

const TASK_KEYS = ["path", "line", "status", "text"];

const ABOUT = `Runs a query of the Dataview plugin, or "= expression".
A query is TABLE [WITHOUT ID] a, b AS "B" | LIST [a] | TASK | CALENDAR date; then FROM "folder", #tag, [[linked note]], outgoing([[note]]) or csv("x.csv"), joined by AND, OR and -; then any of WHERE x, SORT x [DESC], GROUP BY x (which gives key and rows), FLATTEN x [AS y], LIMIT n, in any order.
Fields are properties, inline key:: value, and file.name, .path, .folder, .link, .tags, .inlinks, .outlinks, .tasks, .lists, .day, .mtime. A task has text, completed, due, tags, section and its page's fields.
Write "text", =, !=, !x, and, or, date(today) - dur(7 days), [[Note]].field, rows.field, (x) => x > 1. Functions include contains, length, default, choice, sum, map, filter, dateformat and regexmatch.
A missing field is null, which is less than everything and fails in arithmetic, so the row is dropped: write WHERE due AND due < date(today), or default(n, 0) + 1.
A row has a key for each column of the query; a task has path, line, status, text, completed and fields.
With js, or after "$=", the text is DataviewJS, and the answer has the blocks that it shows; if they are large, their rows come as {block, cells}.
Example: TABLE rating, length(file.inlinks) AS links FROM #book WHERE rating > 3 SORT rating DESC`;

type ScriptAnswer = Answer<{ block: number; cells: Json[] }> & {
  script: ScriptResult;
  document(): DataviewScriptResult;
};
type QueryAnswer = Answer<ResultRow> & { result: Result; document(rows: ResultRow[]): DataviewResult };

export function answerOf(result: Result): QueryAnswer {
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
}

/** A script's output up to this size is sent to an MCP client whole. Larger output is paginated. */
const MAX_UNPAGED = { characters: 8000, rows: 50 };

/**
 * Builds a script's answer. For MCP, the rows of large output are split from their blocks, so that they can be
 * paginated.
 */
function scriptAnswer(script: ScriptResult): ScriptAnswer {
  const blocks = script.blocks.map(({ json }) => json);
  const document: DataviewScriptResult = { type: "script", headers: [], rows: [], blocks };
  const rows = blocks.flatMap((each, block) => each.rows.map((cells) => ({ block, cells })));
  const isSmall = rows.length <= MAX_UNPAGED.rows && JSON.stringify(blocks).length <= MAX_UNPAGED.characters;
  return {
    ...plainAnswer(isSmall ? [] : rows, ["block", "cells"]),
    script,
    document: () => document,
    outline: isSmall ? document : { ...document, blocks: blocks.map(({ type, headers }) => ({ type, headers })) },
  };
}

const INLINE_SCRIPT = /^\s*\$=/;

/** Runs a script given as the argument. It has no file, so an error names only the line. */
async function askScript(context: QueryContext, text: string, options: RunOptions): Promise<ScriptAnswer> {
  const { runScript } = await import("../languages/scripts/dataviewjs/index.ts");
  try {
    const script = runScript(context, text.replace(INLINE_SCRIPT, ""), {
      ...options,
      isInline: INLINE_SCRIPT.test(text),
    });
    return scriptAnswer(script);
  } catch (error) {
    if (!(error instanceof ScriptError)) throw error;
    throw usageError(
      `${error.line === null ? "The script fails" : `The script fails in line ${error.line}`}: ${error.message}`,
    );
  }
}

export default question({
  summary: "A query or script of the Dataview plugin",
  about: ABOUT,
  argument: { name: "query", description: 'A query, "= expression" or "$= script"', readsStdin: true },
  options: { js: toggle("The query is a DataviewJS block"), this: THIS, ...LIST_OPTIONS },
  async ask(context, options, text): Promise<QueryAnswer | ScriptAnswer> {
    const isScript = options.js || INLINE_SCRIPT.test(text);
    if (!isScript && /^\s*(?:dv\.|(?:const|let|await) )/.test(text))
      throw usageError(`This is no query, and looks like DataviewJS. Run that with ${formatOption("js")}.`);
    const query = isScript ? undefined : parseQuery(text);
    const current = options.this === undefined ? undefined : findNote(context, options.this);
    const isChosen = (await chooser(context, options)).file;
    if (!query) {
      if (options.sort?.length || options.limit !== undefined)
        throw new UnknownColumnError(
          `A script sorts and limits its own rows, so ${formatOption("sort")} and ${formatOption("limit")} do not apply.`,
          ["sort", "limit"],
        );
      return askScript(context, text, { current, isChosen });
    }
    const result = runQuery(context, query, { current, isChosen });
    await warnIfExcludedFilesMatter(
      context,
      result,
      async (other) => {
        const { file } = await chooser(other, { ...options, noIgnore: true });
        return runQuery(other, query, { current, isChosen: file });
      },
      ({ rows }) => JSON.stringify(rows.map(rowJson)),
    );
    return answerOf(result);
  },
});

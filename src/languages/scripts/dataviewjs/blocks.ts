// Converts a script's output (tables, lists, values) to Dataview query results, so that the same code prints both.
import { groupBy } from "../../../common/collections.ts";
import { usageError } from "../../../common/errors.ts";
import { Note } from "../../../core/vault/note.ts";
import { collate } from "../../dataview/compare.ts";
import type { Environment } from "../../dataview/environment.ts";
import { FileLink } from "../../dataview/link.ts";
import { type Item, itemUnder } from "../../dataview/metadata/items.ts";
import type { Result, ResultRow } from "../../dataview/run.ts";
import type { Settings } from "../../dataview/settings.ts";
import { textOf } from "../../dataview/text.ts";
import { entriesOf, entriesToPrint, type Fields, is, Overlay, type Value } from "../../dataview/values.ts";
import { LIST_PAIR } from "./query-results.ts";

/** Marks a table as the data of a chart, with its Chart.js type, or of a heat map. */
export type Figure = { type: "chart"; chartType: string } | { type: "heatmap"; year: number | undefined };

export interface Block {
  /** The data as the script passed it, used for JSON output. */
  passed: Result;
  /** The same data arranged for display, for example with a table's headers padded. */
  shown: Result;
  figure?: Figure;
}

const rowOf = (...cells: Value[]): ResultRow => ({ cells, file: undefined });

function resultOf(type: Result["type"], rows: ResultRow[], settings: Settings, headers: string[] = []): Result {
  return { type, headers, names: type === "table" ? headers : type === "task" ? [] : ["value"], rows, settings };
}

export const listOf = (value: Value): Value[] => (Array.isArray(value) ? value : [value]);

function listRow(item: Value): ResultRow {
  const isPair = is("object", item) && item.get("$widget") === LIST_PAIR;
  return isPair ? rowOf(item.get("key") ?? null, item.get("value") ?? null) : rowOf(item);
}

/** Builds the block for one value. Arrays and objects become bullet lists, except in an inline script. */
export function valueBlock(value: Value, isInline: boolean, settings: Settings): Block {
  const passed = resultOf("value", [rowOf(value)], settings);
  if (isInline) return { passed, shown: passed };
  const rows = is("object", value)
    ? entriesToPrint(value).map((entry) => rowOf(...entry))
    : Array.isArray(value) && value.map(listRow);
  return { passed, shown: rows ? resultOf("list", rows, settings) : passed };
}

export function tableBlock(value: Value, titles: Value, settings: Settings): Block {
  const headers = listOf(titles).map((title) => textOf(title, settings));
  const rows = listOf(value).map((row): ResultRow => ({ cells: listOf(row), file: undefined }));
  // Pad the header row, because a Markdown table drops cells that have no header.
  const width = rows.reduce((max, { cells }) => Math.max(max, cells.length), Math.max(headers.length, 1));
  const padded = Array.from({ length: width }, (_, column) => headers[column] ?? "");
  return { passed: resultOf("table", rows, settings, headers), shown: resultOf("table", rows, settings, padded) };
}

/**
 * Finds the vault's list item for a task from a script. A task that the script copied is looked up by path and line.
 */
function taskOf(value: Value, env: Environment): { item: Item; fields: Fields } {
  const fields = is("object", value) ? value : new Map<string, Value>();
  const own = itemUnder(fields);
  if (own) return { item: own, fields };
  const note = env.context.vault.fileAt(String(fields.get("path")));
  const items = note instanceof Note ? env.pages.of(note).items : [];
  const item = items.find((each) => each.get("line") === fields.get("line"));
  if (!item) throw usageError("dv.taskList takes tasks or list items of the vault, or groups of them");
  const children = listOf(fields.get("children") ?? []).map((child) => taskOf(child, env).fields);
  return { item, fields: new Overlay(new Map(entriesOf(fields)).set("children", children), item) };
}

/** Flattens nested task groups into rows. A row's cells are the keys of the groups that contain its task. */
function taskRows(value: Value, keys: Value[], env: Environment): ResultRow[] {
  if (Array.isArray(value)) return value.flatMap((each) => taskRows(each, keys, env));
  if (value instanceof Map && value.has("rows"))
    return taskRows(value.get("rows") ?? [], [...keys, value.get("key") ?? null], env);
  const task = taskOf(value, env);
  return [{ cells: keys, file: task.item.note, task }];
}

function byFile(rows: ResultRow[]): ResultRow[] {
  const files = [...groupBy(rows, ({ file }) => file?.path ?? "")].sort(([a], [b]) => collate(a, b));
  return files.flatMap(([path, members]) => {
    const cells = [new FileLink(path)];
    return members.map((row) => ({ ...row, cells }));
  });
}

function tasksBlock(value: Value, isByFile: boolean, env: Environment): Block {
  const { settings } = env;
  const rows = taskRows(value, [], env);
  const isGrouped = rows.some(({ cells }) => cells.length > 0);
  const bare = rows.map((row) => ({ ...row, cells: [] }));
  return {
    passed: resultOf("task", bare, settings),
    shown: resultOf("task", isByFile && !isGrouped ? byFile(rows) : rows, settings),
  };
}

/** Builds the block for one output call. `type` should be a `BlockType`, but arrives unchecked from the sandbox. */
export function blockOf(type: string, value: Value, headers: Value, env: Environment): Block {
  const { settings } = env;
  if (type === "table") return tableBlock(value, headers, settings);
  if (type === "tasks" || type === "tasksByFile") return tasksBlock(value, type === "tasksByFile", env);
  if (type !== "list") return valueBlock(value, type === "inline", settings);
  const items = listOf(value);
  const rows = items.map((item) => rowOf(item));
  return { passed: resultOf("list", rows, settings), shown: resultOf("list", items.map(listRow), settings) };
}

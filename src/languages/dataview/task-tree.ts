import type { Item } from "./metadata/items.ts";
import type { ResultRow } from "./run.ts";
import type { Settings } from "./settings.ts";
import { textOf } from "./text.ts";
import type { Fields, Value } from "./values.ts";

/** One line of what a TASK query shows. `depth` counts the groups above it, and for an item its parents too. */
export type TaskLine =
  | { kind: "group"; depth: number; key: Value }
  | { kind: "item"; depth: number; item: Item; status: string | null; text: string; isMatch: boolean };

/** Children are shown whether or not they matched, and one that did stands only under its parent. */
function* tree(rows: ResultRow[], depth: number, settings: Settings): Generator<TaskLine> {
  const matches = new Map<Item, Fields>(rows.flatMap(({ task }) => (task ? [[task.item, task.fields]] : [])));
  const descendants = new Set([...matches.keys()].flatMap(({ children }) => children));
  for (const { children } of descendants) for (const child of children) descendants.add(child);
  function* branch(item: Item, level: number): Generator<TaskLine> {
    const fields = matches.get(item) ?? item;
    const text = textOf(fields.get("visual") ?? fields.get("text") ?? "", settings).replaceAll("\n", " ");
    const status = item.isTask ? textOf(fields.get("status") ?? " ", settings) : null;
    yield { kind: "item", depth: level, item, status, text, isMatch: matches.has(item) };
    for (const child of item.children) yield* branch(child, level + 1);
  }
  for (const item of matches.keys()) if (!descendants.has(item)) yield* branch(item, depth);
}

export function* taskLines(rows: ResultRow[], settings: Settings, depth = 0): Generator<TaskLine> {
  if ((rows[0]?.cells.length ?? 0) <= depth) return yield* tree(rows, depth, settings);
  for (let start = 0, end = 0; start < rows.length; start = end) {
    const key = rows[start]?.cells[depth] ?? null;
    while (end < rows.length && Object.is(rows[end]?.cells[depth] ?? null, key)) end++;
    yield { kind: "group", depth, key };
    yield* taskLines(rows.slice(start, end), settings, depth + 1);
  }
}

import { type Item, itemUnder } from "./metadata/items.ts";
import type { ResultRow } from "./run.ts";
import type { Settings } from "./settings.ts";
import { textOf } from "./text.ts";
import { is, type Value } from "./values.ts";

/** One output line of a TASK query. `depth` is the number of enclosing groups plus, for an item, its ancestors. */
export type TaskLine =
  | { kind: "group"; depth: number; key: Value }
  | { kind: "item"; depth: number; item: Item; status: string | null; text: string; isMatch: boolean };

type Shown = NonNullable<ResultRow["task"]>;

/** Returns a task's children. A script or FLATTEN may have overridden `children`, usually with an empty list. */
function childrenOf({ item, fields }: Shown): Shown[] {
  const given = fields.get("children");
  return (Array.isArray(given) ? given : item.children).flatMap((child) => {
    const own = is("object", child) && itemUnder(child);
    return own ? { item: own, fields: child } : [];
  });
}

/** Yields each matching task with all its descendants. A matching subtask appears only under its parent. */
function* tree(rows: ResultRow[], depth: number, settings: Settings): Generator<TaskLine> {
  const matches = new Map<Item, Shown>(rows.flatMap(({ task }) => (task ? [[task.item, task]] : [])));
  const descendants = new Map<Item, Shown>();
  const addChildren = (task: Shown): void => {
    for (const child of childrenOf(task)) descendants.set(child.item, matches.get(child.item) ?? child);
  };
  matches.forEach(addChildren);
  descendants.forEach(addChildren);
  // Show each item only once, because a script can set `children` to form a cycle.
  const seen = new Set<Item>();
  function* branch(task: Shown, level: number): Generator<TaskLine> {
    const { item, fields } = task;
    if (seen.has(item)) return;
    seen.add(item);
    const text = textOf(fields.get("visual") ?? fields.get("text") ?? "", settings).replaceAll("\n", " ");
    const status = item.isTask ? textOf(fields.get("status") ?? " ", settings) : null;
    yield { kind: "item", depth: level, item, status, text, isMatch: matches.has(item) };
    for (const child of childrenOf(task)) yield* branch(matches.get(child.item) ?? child, level + 1);
  }
  for (const [item, task] of matches) if (!descendants.has(item)) yield* branch(task, depth);
}

/** Groups consecutive rows of a TASK query by their group key at `depth`. */
export function groupsOf(rows: ResultRow[], depth: number): { key: Value; members: ResultRow[] }[] {
  const groups: { key: Value; members: ResultRow[] }[] = [];
  for (const row of rows) {
    const key = row.cells[depth] ?? null;
    const last = groups.at(-1);
    if (last && Object.is(last.key, key)) last.members.push(row);
    else groups.push({ key, members: [row] });
  }
  return groups;
}

export function* taskLines(rows: ResultRow[], settings: Settings, depth = 0): Generator<TaskLine> {
  if ((rows[0]?.cells.length ?? 0) <= depth) return yield* tree(rows, depth, settings);
  for (const { key, members } of groupsOf(rows, depth)) {
    yield { kind: "group", depth, key };
    yield* taskLines(members, settings, depth + 1);
  }
}

import { type Item, itemUnder } from "./metadata/items.ts";
import type { ResultRow } from "./run.ts";
import type { Settings } from "./settings.ts";
import { textOf } from "./text.ts";
import { is, type Value } from "./values.ts";

/** One line of what a TASK query shows. `depth` counts the groups above it, and for an item its parents too. */
export type TaskLine =
  | { kind: "group"; depth: number; key: Value }
  | { kind: "item"; depth: number; item: Item; status: string | null; text: string; isMatch: boolean };

type Shown = NonNullable<ResultRow["task"]>;

/** A script or a FLATTEN may have given a task other children, most often none. */
function childrenOf({ item, fields }: Shown): Shown[] {
  const given = fields.get("children");
  return (Array.isArray(given) ? given : item.children).flatMap((child) => {
    const own = is("object", child) && itemUnder(child);
    return own ? { item: own, fields: child } : [];
  });
}

/** Children are shown whether or not they matched, and one that did stands only under its parent. */
function* tree(rows: ResultRow[], depth: number, settings: Settings): Generator<TaskLine> {
  const matches = new Map<Item, Shown>(rows.flatMap(({ task }) => (task ? [[task.item, task]] : [])));
  const descendants = new Map<Item, Shown>();
  const addChildren = (task: Shown): void => {
    for (const child of childrenOf(task)) descendants.set(child.item, matches.get(child.item) ?? child);
  };
  matches.forEach(addChildren);
  descendants.forEach(addChildren);
  // Each item is shown once, so that the children which a script has set form no circle.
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

/** The rows of a TASK query, by the key of their group at one depth. */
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

// Converts a query result to the object that `dv.query` returns to a script.
import type { Result, ResultRow } from "../../dataview/run.ts";
import type { Query } from "../../dataview/syntax/tree.ts";
import { groupsOf } from "../../dataview/task-tree.ts";
import type { Value } from "../../dataview/values.ts";

/** Dataview's `$widget` marker for a LIST row that has both an id and a value. */
export const LIST_PAIR = "dataview:list-pair";

const objectOf = (fields: Record<string, Value>): Value => new Map(Object.entries(fields));

function groupedTasks(rows: ResultRow[], depth: number): Value[] {
  if ((rows[0]?.cells.length ?? 0) <= depth) return rows.map(({ task }) => task?.fields ?? null);
  return groupsOf(rows, depth).map(({ key, members }) => objectOf({ key, rows: groupedTasks(members, depth + 1) }));
}

export function resultValue({ type, headers, names, rows }: Result, { clauses }: Query): Value {
  const isGrouped = clauses.some(({ kind }) => kind === "GROUP BY");
  const idMeaning = objectOf(isGrouped ? { type: "group", name: names[0] ?? null } : { type: "path" });
  if (type === "task") return objectOf({ type, values: groupedTasks(rows, 0) });
  if (type === "table") return objectOf({ type, headers, values: rows.map(({ cells }) => cells), idMeaning });
  const values = rows.map(({ cells: [first = null, second] }) => {
    if (type === "calendar") return objectOf({ date: first, link: second ?? null, value: [first] });
    return second === undefined ? first : objectOf({ $widget: LIST_PAIR, key: first, value: second });
  });
  return objectOf({ type, values, primaryMeaning: idMeaning });
}

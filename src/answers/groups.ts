import { cached, groupBy } from "../common/collections.ts";
import type { Json, JsonObject } from "../common/json.ts";
import type { Finding, FindingGroup } from "../common/shapes.ts";
import { fold } from "../common/text.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { sortRows } from "../core/select/sort.ts";
import type { Note } from "../core/vault/note.ts";
import { type Answer, plainAnswer } from "./answer.ts";
import { type Arrangement, arrange, type Column, columnNamed, recordOf, selectColumns } from "./columns.ts";

export interface Group<Row> {
  key: Json;
  rows: Row[];
}

/**
 * Groups rows by a column, sorted by key with empty keys last. A row whose value is a list joins one group for each
 * item.
 */
function groupRows<Row>(rows: Row[], { name, value }: Column<Row>): Group<Row>[] {
  const isTags = name === "tags" || name === "hashtags";
  const groups = new Map<string, Group<Row>>();
  for (const row of rows) {
    const items = [value(row)].flat().filter((item) => item !== null && item !== "");
    for (const key of items.length > 0 ? items : [null]) {
      const group = cached(
        groups,
        JSON.stringify(isTags && typeof key === "string" ? fold(key) : key),
        (): Group<Row> => ({ key, rows: [] }),
      );
      if (group.rows.at(-1) !== row) group.rows.push(row);
    }
  }
  return sortRows([...groups.values()], [{ value: ({ key }) => key, descending: false, textStaysText: false }]);
}

export interface GroupedNotes extends Answer<Group<Note>> {
  /** The notes before grouping, sorted and limited. */
  notes: Note[];
  selected: Column<Note>[] | undefined;
}

/** Groups notes by a column. `select`, `sort` and `limit` are applied before grouping. */
export async function groupNotes(
  context: QueryContext,
  answer: Answer<Note>,
  by: string,
  options: Arrangement & { select?: string[] | undefined },
): Promise<GroupedNotes> {
  const selected = options.select?.length ? await selectColumns(context, answer, options.select) : undefined;
  const notes = await arrange(context, answer, options);
  const recordWith =
    (recordOfNote: (note: Note) => JsonObject) =>
    ({ key, rows }: Group<Note>): JsonObject => ({
      key,
      count: rows.length,
      notes: rows.map((note) => (selected ? recordOf(selected, note) : recordOfNote(note))),
    });
  return {
    rows: groupRows(notes, await columnNamed(context, answer, by)),
    isShaped: true,
    keys: ["key", "count"],
    cell: ({ key, rows }, name) => (name === "key" ? key : rows.length),
    record: recordWith(answer.record),
    brief: recordWith(({ path }) => ({ path })),
    notes,
    selected,
  };
}

export const FINDING_GROUP_KEYS = ["rule", "target", "path"] as const;

/**
 * Groups findings, largest group first. Targets are compared without case, so `[[japan]]` and `[[Japan]]` share a
 * group.
 */
export function groupFindings(
  findings: Finding[],
  by: (typeof FINDING_GROUP_KEYS)[number],
): Answer<FindingGroup, FindingGroup> {
  const groups = groupBy(findings, (found) => (by === "target" ? found.target && fold(found.target) : found[by]));
  const rows = [...groups.values()]
    .map((group) => ({ key: group[0]?.[by] ?? null, count: group.length, findings: group }))
    .sort((a, b) => b.count - a.count);
  return plainAnswer(rows, ["key", "count", "findings"]);
}

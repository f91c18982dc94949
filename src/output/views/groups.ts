import { type Json, textOf } from "../../common/json.ts";
import { fit } from "../fit.ts";
import type { Lines } from "../grid.ts";
import { markdownTable, markdownText } from "../markdown.ts";
import { oneLine } from "../safe-text.ts";
import type { Screen } from "../screen.ts";
import { fittedTable } from "../table.ts";

export interface GroupedGrid {
  headers: string[];
  /** The column that the rows are grouped by. If undefined, there is a single group with no title. */
  groupName: string | undefined;
  groups: { key: Json; rows: Json[][]; summaries: string[] }[];
  summaries: string[];
  /** The index of the column that gets only the width that the other columns leave over. */
  filler?: number;
}

const titleOf = (name: string, key: Json, count: number): string => `${name}: ${textOf(key) || "(none)"} (${count})`;

/** Draws all groups as one table, so that their columns line up, with a title before each group. */
export function* groupedTable({ headers, groupName, groups, summaries, filler }: GroupedGrid, screen: Screen): Lines {
  const table = fittedTable({ headers, rows: groups.flatMap(({ rows }) => rows) }, screen, filler);
  const nextLine = (): string => table.next().value ?? "";
  const summary = (text: string): string => screen.dim(fit(oneLine(text), screen.width));
  yield nextLine();
  for (const { key, rows, summaries: own } of groups) {
    if (groupName !== undefined)
      yield* ["", screen.mark(fit(oneLine(titleOf(groupName, key, rows.length)), screen.width))];
    yield* rows.map(nextLine);
    yield* own.map(summary);
  }
  // All rows are consumed by now. This yields the table's "No room for…" line, if some columns did not fit.
  yield* table;
  if (summaries.length > 0)
    yield* ["", ...(groupName === undefined ? [] : [screen.mark("All rows")]), ...summaries.map(summary)];
}

export function* groupedMarkdown({ headers, groupName, groups, summaries }: GroupedGrid): Lines {
  const list = (texts: string[]): string[] =>
    texts.length > 0 ? ["", ...texts.map((text) => `- ${markdownText(text)}`)] : [];
  for (const [index, { key, rows, summaries: own }] of groups.entries()) {
    if (index > 0) yield "";
    if (groupName !== undefined) yield* [`### ${markdownText(titleOf(groupName, key, rows.length))}`, ""];
    yield* markdownTable({ headers, rows });
    yield* list(own);
  }
  if (groupName !== undefined && summaries.length > 0) yield* ["", "### All rows"];
  yield* list(summaries);
}

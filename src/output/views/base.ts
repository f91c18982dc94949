import type { BaseAnswer } from "../../answers/base-view.ts";
import type { Column } from "../../answers/columns.ts";
import { getOwn, type Json, type JsonObject, textOf } from "../../common/json.ts";
import { fileNameOf, withoutNoteExtension } from "../../common/paths.ts";
import { fit } from "../fit.ts";
import type { Lines } from "../grid.ts";
import { oneLine } from "../safe-text.ts";
import type { Screen } from "../screen.ts";
import { type GroupedGrid, groupedTable } from "./groups.ts";

export function gridOf({ result, groupName, summaries }: BaseAnswer, addsName = false): GroupedGrid {
  const nameOf = (row: JsonObject): string[] =>
    addsName ? [withoutNoteExtension(fileNameOf(textOf(row["file.path"])))] : [];
  const cells = (rows: JsonObject[]): Json[][] =>
    rows.map((row) => [...nameOf(row), ...result.columns.map(({ id }) => getOwn(row, id) ?? null)]);
  const described = (values: JsonObject): string[] =>
    summaries.map(({ id, column, name }) => `${name} of ${column}: ${textOf(getOwn(values, id)) || "(none)"}`);
  const groups = result.groups.map(({ key, rows, summaries: own }) => ({
    key,
    rows: cells(rows),
    summaries: described(own),
  }));
  return {
    headers: [...(addsName ? ["file name"] : []), ...result.columns.map(({ name }) => name)],
    groupName,
    groups: groupName === undefined ? [{ key: null, rows: cells(result.rows), summaries: [] }] : groups,
    summaries: described(result.summaries),
  };
}

/**
 * The terminal view of a base. A cards view gets a file name column, as in Obsidian. Empty columns are hidden, unless
 * the user chose the columns (`isSelected`).
 */
export function* onScreen(answer: BaseAnswer, isSelected: boolean, screen: Screen): Lines {
  const { result, view } = answer;
  const isEmpty = ({ id }: { id: string }): boolean =>
    !isSelected && result.rows.every((row) => textOf(getOwn(row, id)) === "");
  const empty = result.columns.filter(isEmpty);
  const columns = result.columns.filter((column) => !empty.includes(column));
  const lacksName = !isSelected && !columns.some(({ id }) => /^file\.(?:name|basename|path)$/.test(id));
  const addsName = lacksName && (view.type === "cards" || columns.length === 0);
  yield* groupedTable(gridOf({ ...answer, result: { ...result, columns } }, addsName), screen);
  if (empty.length > 0)
    yield screen.dim(fit(oneLine(`Empty columns: ${empty.map(({ name }) => name).join(", ")}`), screen.width));
}

/** The group key as an extra column for CSV and TSV. It comes last, so that the other columns keep their positions. */
export function groupColumn({ result, view, groupName }: BaseAnswer): Column<JsonObject>[] {
  if (groupName === undefined || result.columns.some(({ id }) => id === view.groupBy?.id)) return [];
  const keys = new Map(result.groups.flatMap(({ key, rows }) => rows.map((row) => [row["file.path"], key])));
  return [{ name: groupName, value: (row) => keys.get(row["file.path"]) ?? null }];
}

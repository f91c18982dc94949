// Converts the data of a chart or a heat map to a table.
import { cached, groupBy } from "../../../common/collections.ts";
import { numberIn } from "../../../common/text.ts";
import { isoText } from "../../dataview/json.ts";
import { FileLink } from "../../dataview/link.ts";
import type { Settings } from "../../dataview/settings.ts";
import { textOf } from "../../dataview/text.ts";
import { entriesOf, type Fields, is, type Value } from "../../dataview/values.ts";
import { type Block, listOf, tableBlock } from "./blocks.ts";
import { checkOutputLimit } from "./output.ts";

type Plain = string | number | null;

/**
 * Converts a chart's label or value to a number or a string. An array (a multi-line label, or a range) is joined with
 * spaces.
 */
function plainOf(value: Value, settings: Settings): Plain {
  if (value === null || typeof value === "string") return value;
  if (typeof value === "number") return Number.isFinite(value) ? value : null;
  if (Array.isArray(value)) return value.map((item) => plainOf(item, settings)).join(" ");
  if (value instanceof FileLink) return value.label;
  return is("date", value) ? isoText(value) : textOf(value, settings);
}

/** Like `plainOf`, but converts booleans and numeric strings to numbers, as Chart.js does. */
function amountOf(value: Value, settings: Settings): Plain {
  const plain = typeof value === "boolean" ? Number(value) : plainOf(value, settings);
  return typeof plain === "string" ? (numberIn(plain.trim()) ?? plain) : plain;
}

/** Reads a data point's value at a dotted path such as `sales.total`, which comes from Chart.js's `parsing` option. */
const valueAt = (point: Value, path: Value): Value =>
  String(path)
    .split(".")
    .reduce<Value>((value, key) => (is("object", value) ? (value.get(key) ?? null) : null), point);

/** Returns a series' points. A point without a label of its own belongs to the chart's label at the same index. */
function pointsOf(series: Fields, hasPairs: boolean): { label: Value; value: Value }[] {
  const data = series.get("data") ?? [];
  if (is("object", data)) return entriesOf(data).map(([label, value]) => ({ label, value }));
  const keys = [series.get("xAxisKey") ?? "x", series.get("yAxisKey") ?? "y"];
  const [labelKey = null, valueKey = null] = series.get("indexAxis") === "y" ? keys.reverse() : keys;
  return listOf(data).map((point) => {
    if (hasPairs && Array.isArray(point)) return { label: point[0] ?? null, value: point[1] ?? null };
    if (!is("object", point)) return { label: null, value: point };
    const value = valueAt(point, valueKey) ?? valueAt(point, series.get("key") ?? "value");
    return { label: valueAt(point, labelKey), value };
  });
}

export function chartBlock(chartType: string, labels: Value, datasets: Value, settings: Settings): Block {
  const all = listOf(datasets).filter((series) => is("object", series));
  const rows: Plain[][] = [];
  const newRow = (label: Plain): Plain[] => {
    checkOutputLimit(rows.length * all.length);
    const row = [label ?? "", ...all.map(() => null)];
    rows.push(row);
    return row;
  };
  const labelled = listOf(labels ?? []).map((label) => newRow(plainOf(label, settings)));
  // Several points of one series may have the same label, as in a scatter plot. Each gets a row of its own.
  const rowsByLabel = groupBy(labelled, ([label]) => String(label));
  for (const [place, series] of all.entries()) {
    const used = new Map<string, number>();
    for (const [index, point] of pointsOf(series, chartType !== "bar").entries()) {
      const label = plainOf(point.label, settings);
      const count = used.get(String(label)) ?? 0;
      used.set(String(label), count + 1);
      const [candidates, at] =
        label === null ? [labelled, index] : [cached(rowsByLabel, String(label), () => []), count];
      const row = candidates[at] ?? newRow(label);
      candidates[at] = row;
      row[place + 1] = amountOf(point.value, settings);
    }
  }
  const headers = ["", ...all.map((series) => String(plainOf(series.get("label") ?? "", settings) ?? ""))];
  return { ...tableBlock(rows, headers, settings), figure: { type: "chart", chartType } };
}

export function heatmapBlock(days: Value, year: number | undefined, settings: Settings): Block {
  const rows = listOf(days)
    .map(listOf)
    .map(([date = null, value = null]) => [
      is("date", date) ? date.toISODate() : plainOf(date, settings),
      amountOf(value, settings),
    ]);
  return { ...tableBlock(rows, ["date", "value"], settings), figure: { type: "heatmap", year } };
}

// Reads the data of a chart. A note can write any `data-chart`, so only known types, text and numbers are passed on.
import { isObject, parseJsonOrUndefined } from "../../common/json.ts";

const TYPES = ["bar", "line", "pie", "doughnut", "radar", "polarArea"] as const;

export interface ChartData {
  type: (typeof TYPES)[number];
  labels: string[];
  series: { title: string; data: (number | null)[] }[];
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);
const textOf = (value: unknown): string => (["string", "number"].includes(typeof value) ? String(value) : "");

function numberOf(value: unknown): number | null {
  const number = textOf(value).trim() === "" ? Number.NaN : Number(value);
  return Number.isFinite(number) ? number : null;
}

/**
 * Parses a `data-chart` value. Returns undefined if it has nothing to draw, and the page then keeps showing the table.
 */
export function parseChart(json: string): ChartData | undefined {
  const chart = parseJsonOrUndefined(json);
  if (!isObject(chart)) return undefined;
  const type = TYPES.find((each) => each === chart.type);
  const series = listOf(chart.series)
    .filter(isObject)
    .map(({ title, data }) => ({ title: textOf(title), data: listOf(data).map(numberOf) }));
  const hasNumbers = series.some(({ data }) => data.some((value) => value !== null));
  return type && hasNumbers ? { type, labels: listOf(chart.labels).map(textOf), series } : undefined;
}

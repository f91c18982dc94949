import { type Json, textOf } from "../../common/json.ts";
import { compareNaturally, numberIn } from "../../common/text.ts";
import { asDate } from "../facts/dates.ts";

/** A value prepared for sorting. `rank` orders mixed types: numbers first, then dates, then text. */
interface SortValue {
  rank: number;
  number: number;
  text: string;
}

function sortValue(value: Json, amongDates: boolean, numeralsStayText: boolean): SortValue | undefined {
  const single = Array.isArray(value) && value.length === 1 ? (value[0] ?? null) : value;
  const text = textOf(single);
  if (text === "") return undefined;
  const date = amongDates ? asDate(single) : undefined;
  if (date) return { rank: 1, number: date.time, text: "" };
  const number = typeof single === "number" ? single : numeralsStayText ? undefined : numberIn(text);
  return number === undefined ? { rank: 2, number: 0, text } : { rank: 0, number, text: "" };
}

export interface SortKey<Row> {
  value: (row: Row) => Json;
  descending: boolean;
  /** True to sort strings as text even if they look like numbers or dates. Used for names and similar columns. */
  textStaysText: boolean;
  /** True if the row has the property but it is empty. In a checkbox column, such a row sorts as unchecked. */
  isBlank?: ((row: Row) => boolean) | undefined;
}

function valuesOf<Row>(rows: Row[], { value, isBlank }: SortKey<Row>): Json[] {
  const values = rows.map(value);
  if (!isBlank || !values.every((each) => each === null || typeof each === "boolean")) return values;
  return rows.map((row, index) => values[index] ?? (isBlank(row) ? false : null));
}

/** Sorts rows stably, in natural order. Missing values come last, whether ascending or descending. */
export function sortRows<Row>(rows: Row[], keys: SortKey<Row>[]): Row[] {
  if (keys.length === 0) return rows;
  const columns = keys.map((key) => {
    const { descending, textStaysText } = key;
    const values = valuesOf(rows, key);
    // Treat a number such as 20260301 as a date only if the column also contains date strings.
    const amongDates = !textStaysText && values.flat().some((each) => typeof each === "string" && asDate(each));
    // If the column has versions such as `1.9.2`, treat `1.10` as a version too, so that it sorts after `1.9`.
    const amongVersions = values.some((each) => typeof each === "string" && /^\d+\.\d+\.\d/.test(each));
    return {
      values: values.map((each) => sortValue(each, amongDates, textStaysText || amongVersions)),
      direction: descending ? -1 : 1,
    };
  });
  const compare = (left: number, right: number): number => {
    for (const { values, direction } of columns) {
      const [a, b] = [values[left], values[right]];
      const order =
        a && b
          ? direction * (a.rank - b.rank || a.number - b.number || compareNaturally(a.text, b.text))
          : Number(!a) - Number(!b);
      if (order !== 0) return order;
    }
    return 0;
  };
  return rows
    .map((row, index) => ({ row, index }))
    .sort((a, b) => compare(a.index, b.index))
    .map(({ row }) => row);
}

/** Parses a sort argument: `key`, `key:asc` or `key:desc`. */
export function parseSortKey(text: string): { key: string; descending: boolean } {
  const [, key = text, direction = ""] = /^(.*):(asc|desc)$/is.exec(text.trim()) ?? [];
  return { key, descending: direction.toLowerCase() === "desc" };
}

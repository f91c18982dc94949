import { type Json, textOf } from "../../common/json.ts";
import { compareNaturally, numberIn } from "../../common/text.ts";
import { asDate } from "../facts/dates.ts";

/** Numbers come before dates and dates before text, so that a column of mixed values has one order. */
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
  /** For names and the like, where a text that spells a number or a date is still just a text. */
  textStaysText: boolean;
  /** Whether a row's null is an empty property, which among checkboxes is one that is not ticked. */
  isBlank?: ((row: Row) => boolean) | undefined;
}

function valuesOf<Row>(rows: Row[], { value, isBlank }: SortKey<Row>): Json[] {
  const values = rows.map(value);
  if (!isBlank || !values.every((each) => each === null || typeof each === "boolean")) return values;
  return rows.map((row, index) => values[index] ?? (isBlank(row) ? false : null));
}

/** Stable and natural. Absent values come last in both directions. */
export function sortRows<Row>(rows: Row[], keys: SortKey<Row>[]): Row[] {
  if (keys.length === 0) return rows;
  const columns = keys.map((key) => {
    const { descending, textStaysText } = key;
    const values = valuesOf(rows, key);
    // The number 20260301 is a date only beside other dates.
    const amongDates = !textStaysText && values.flat().some((each) => typeof each === "string" && asDate(each));
    // Beside `1.9.2`, the text `1.10` is a version and comes after `1.9`.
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

/** Reads `key` or `key:desc`. */
export function parseSortKey(text: string): { key: string; descending: boolean } {
  const [, key = text, direction = ""] = /^(.*):(asc|desc)$/is.exec(text.trim()) ?? [];
  return { key, descending: direction.toLowerCase() === "desc" };
}

import { Cursor } from "../../cursor.ts";
import type { FileLink } from "../link.ts";
import { BOOLEAN, DATE, DURATION, NUMBER, readLink, readString, TAG } from "../syntax/literals.ts";

/** A parsed inline field value. Dates and durations stay text, so that callers need not load the Luxon date library. */
export type Literal = null | boolean | number | string | FileLink | { kind: "date" | "duration"; text: string };

function readLiteral(cursor: Cursor): Literal | undefined {
  const date = cursor.match(DATE)?.[0];
  if (date) return { kind: "date", text: date };
  const duration = cursor.match(DURATION)?.[0];
  if (duration) return { kind: "duration", text: duration };
  const flag = cursor.match(BOOLEAN)?.[0];
  if (flag) return flag.toLowerCase() === "true";
  const number = cursor.match(NUMBER)?.[0];
  if (number) return Number(number);
  return readString(cursor) ?? cursor.match(TAG)?.[0] ?? readLink(cursor);
}

/** Parses a field value as one literal or a comma-separated list of literals. Anything else is returned as a string. */
export function literalsIn(text: string): Literal | Literal[] {
  if (text === "") return null;
  const cursor = new Cursor(text);
  const items: Literal[] = [];
  for (let item = readLiteral(cursor); item !== undefined; item = readLiteral(cursor)) {
    if (cursor.isDone) return items.length === 0 ? item : [...items, item];
    items.push(item);
    if (!cursor.match(/\s*,\s*/y)) break;
    // A trailing comma after one item makes a one-item list. After several items, it makes the whole value a string.
    if (cursor.isDone && items.length === 1) return items;
  }
  return text;
}

// Finds `key:: value`, `[key:: value]` and `(key:: value)` in a line, and the literals in a value.
import { closersIn, isAscii } from "../../../common/text.ts";
import type { FileLink } from "../link.ts";
import { Cursor } from "../syntax/cursor.ts";
import { BOOLEAN, DATE, DURATION, NUMBER, readLink, readString, TAG } from "../syntax/literals.ts";
import { EMOJI, unicodePattern } from "../syntax/names.ts";

export interface InlineField {
  key: string;
  text: string;
}

interface Placed extends InlineField {
  start: number;
  end: number;
}

/** The plugin passes over longer lines. */
const LONGEST_LINE = 32_768;

const DATE_SIGNS = Object.entries({
  created: /➕\s*(\d{4}-\d\d-\d\d)/u,
  start: /🛫\s*(\d{4}-\d\d-\d\d)/u,
  scheduled: /[⏳⌛]\s*(\d{4}-\d\d-\d\d)/u,
  due: /(?:📅|📆|🗓\uFE0F?)\s*(\d{4}-\d\d-\d\d)/u,
  completion: /✅\s*(\d{4}-\d\d-\d\d)/u,
});

export const isDateSignKey = (key: string): boolean => DATE_SIGNS.some(([name]) => name === key);

function enclosedFields(line: string, open: string): Placed[] {
  const fields: Placed[] = [];
  if (!line.includes(open)) return fields;
  const closers = closersIn(line);
  for (const { 0: opening, 1: key = "", index: start } of line.matchAll(/[[(]([^[\]()]*?)::/g)) {
    const end = opening.startsWith(open) ? closers.get(start) : undefined;
    if (end === undefined || start < (fields.at(-1)?.end ?? 0)) continue;
    fields.push({ key: key.trim(), text: line.slice(start + opening.length, end).trim(), start, end: end + 1 });
  }
  return fields;
}

function signedDates(line: string): Placed[] {
  return DATE_SIGNS.flatMap(([key, pattern]) => {
    const found = pattern.exec(line);
    return found ? { key, text: found[1] ?? "", start: found.index, end: found.index + found[0].length } : [];
  });
}

/** A field that lies within the one before it is lost, and so is one that touches it. */
function apart(fields: Placed[]): Placed[] {
  const kept: Placed[] = [];
  for (const field of fields.sort((a, b) => a.start - b.start))
    if (field.start > (kept.at(-1)?.end ?? -1)) kept.push(field);
  return kept;
}

const bracketedFields = (line: string): Placed[] =>
  line.includes("::") ? [...enclosedFields(line, "["), ...enclosedFields(line, "(")] : [];

const ASCII_KEY = /^\W*(?!\W)([\w\s/-]*)(?![\w\s/-])[_*~`]*$/;
const anyKey = unicodePattern(
  `^[^\\w\\p{L}]*(?![^\\w\\p{L}])((?:[\\w\\p{L}\\s/-]|${EMOJI})*)(?![\\w\\p{L}\\s/-])[_*~\`]*$`,
  "",
);

/** Marks before the key, such as `> ` or `**`, are no part of it, nor are those of emphasis after it. */
function wholeLineField(line: string): InlineField[] {
  const separator = line.indexOf("::");
  if (separator < 0) return [];
  const before = line.slice(0, separator).trim();
  const key = (isAscii(before) ? ASCII_KEY : anyKey()).exec(before)?.[1];
  return key === undefined ? [] : [{ key, text: line.slice(separator + 2).trim() }];
}

/** The fields of a line that is no part of a list. */
export function fieldsOnLine(line: string): InlineField[] {
  if (line.length > LONGEST_LINE) return [];
  const fields = apart(bracketedFields(line));
  return fields.length > 0 ? fields : wholeLineField(line);
}

/** The fields in the text of a list item, where `📅 2026-06-20` is one too. */
export function fieldsOfItem(text: string, isTask: boolean): InlineField[] {
  if (!/::|\d-\d\d-\d/.test(text)) return [];
  const line = text.replaceAll("\n", " ");
  const fields = apart([...bracketedFields(line), ...signedDates(line)]);
  return fields.length > 0 || isTask ? fields : wholeLineField(line);
}

/** Dates and durations stay text here, for the callers that have no use for Luxon. */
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

/** One literal, or several with commas between them. Anything else is text as a whole. */
export function literalsIn(text: string): Literal | Literal[] {
  if (text === "") return null;
  const cursor = new Cursor(text);
  const items: Literal[] = [];
  for (let item = readLiteral(cursor); item !== undefined; item = readLiteral(cursor)) {
    if (cursor.isDone) return items.length === 0 ? item : [...items, item];
    items.push(item);
    if (!cursor.match(/\s*,\s*/y)) break;
    // A comma at the end makes a list of one, but spoils a longer list.
    if (cursor.isDone && items.length === 1) return items;
  }
  return text;
}

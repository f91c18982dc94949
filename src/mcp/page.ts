import { isObject, type Json, type JsonObject } from "../common/json.ts";
import { type Values, wholeNumber } from "../questions/options.ts";

/** The maximum JSON size of the rows in one page. Other keys of the result may add a quarter of this. */
const MAX_RESULT_CHARACTERS = 40_000;
const MAX_OUTLINE_CHARACTERS = MAX_RESULT_CHARACTERS / 4;
export const MAX_TEXT_PAGE = 20_000;
const MAX_TEXT = 1000;
const MAX_ITEMS = 50;
const MAX_NOTICES = 10;

/** Moves a cut position back by one if it would split a surrogate pair. */
const cutPoint = (text: string, at: number): number => ((text.codePointAt(at - 1) ?? 0) > 0xffff ? at - 1 : at);

export function clipText(text: string): string {
  const end = cutPoint(text, MAX_TEXT);
  return text.length > MAX_TEXT ? `${text.slice(0, end)}… [${text.length - end} more characters]` : text;
}

export const clipNotices = (notices: string[]): string[] => notices.slice(0, MAX_NOTICES).map(clipText);

/** Truncates the long strings and lists in a row, and marks each cut. */
function clip(value: Json): Json {
  if (typeof value === "string") return clipText(value);
  if (Array.isArray(value))
    return [
      ...value.slice(0, MAX_ITEMS).map(clip),
      ...(value.length > MAX_ITEMS ? [`… [${value.length - MAX_ITEMS} more items]`] : []),
    ];
  if (!isObject(value)) return value;
  const entries = Object.entries(value);
  const kept = entries.slice(0, MAX_ITEMS).map(([key, item]) => [clipText(key), clip(item)]);
  return Object.fromEntries(
    entries.length > MAX_ITEMS ? [...kept, ["…", `[${entries.length - MAX_ITEMS} more keys]`]] : kept,
  );
}

/** Fits a row into `room` characters: clips it, then replaces its largest values, then drops its last keys. */
export function bounded(row: JsonObject, room = MAX_OUTLINE_CHARACTERS): JsonObject {
  const sizeOf = (value: Json): number => JSON.stringify(value).length;
  let entries = Object.entries(row).map(([key, value]): [string, Json] => [clipText(key), clip(value)]);
  if (sizeOf(entries) > room) {
    const share = room / entries.length;
    let size = 0;
    entries = entries.map(([key, value]): [string, Json] => [key, sizeOf(value) <= share ? value : "… [too large]"]);
    const kept = entries.filter((entry) => {
      size += sizeOf(entry);
      return size <= room;
    });
    if (kept.length < entries.length) entries = [...kept, ["…", `[${entries.length - kept.length} more keys]`]];
  }
  return Object.fromEntries(entries);
}

const nextPage = (nextOffset: number | null): JsonObject =>
  nextOffset === null ? { nextOffset } : { nextOffset, more: `Call again with offset ${nextOffset} for the rest.` };

export const TEXT_OFFSET = wholeNumber("Characters to skip: the nextOffset of the call before", 0);

/** Returns the end offset of a text page of at most `length` characters. */
export function endOfTextPage(text: string, start: number, length: number): number {
  let end = cutPoint(text, start + length);
  // JSON escapes take up to six characters each, so shrink the page until its JSON is at most twice `length`, plus
  // quotes.
  while (end > start && JSON.stringify(text.slice(start, end)).length > 2 * length + 2)
    end = cutPoint(text, (start + end) >>> 1);
  return end;
}

/** Returns one page of a long text, under the given key, with the offset of the next page. */
export function textPage(key: string, text: string, offset = 0): JsonObject {
  const start = cutPoint(text, offset);
  const end = endOfTextPage(text, start, MAX_TEXT_PAGE);
  return { [key]: text.slice(start, end), ...nextPage(end < text.length ? end : null) };
}

const DEFAULT_ROWS = 25;
const MAX_ROWS = 200;

export const PAGING = {
  limit: wholeNumber(`Rows in one page (default ${DEFAULT_ROWS}, at most ${MAX_ROWS})`, 1),
  offset: wholeNumber("Rows to skip: the nextOffset of the page before", 0),
};

type Paging = Values<typeof PAGING>;

export const pageEnd = ({ limit = DEFAULT_ROWS, offset = 0 }: Paging): number => offset + Math.min(limit, MAX_ROWS);

/** Returns one page of rows, limited in count and size. `isPartial` means that the total is unknown. */
export function page<Row>(
  rows: Row[],
  record: (row: Row) => JsonObject,
  paging: Paging,
  isPartial = false,
): JsonObject {
  const { offset = 0 } = paging;
  const items: JsonObject[] = [];
  let size = 0;
  for (const row of rows.slice(offset, pageEnd(paging))) {
    const item = bounded(record(row), MAX_RESULT_CHARACTERS);
    size += JSON.stringify(item).length;
    if (size > MAX_RESULT_CHARACTERS && items.length > 0) break;
    items.push(item);
  }
  const nextOffset = offset + items.length < rows.length ? offset + items.length : null;
  return { total: isPartial ? null : rows.length, items, ...nextPage(nextOffset) };
}

import { isObject, type Json, type JsonObject } from "../common/json.ts";
import { type Values, wholeNumber } from "../questions/options.ts";

export const MAX_RESULT_CHARACTERS = 40_000;
const MAX_TEXT = 1000;
const MAX_ITEMS = 50;

/** Cuts long texts and lists within one row, and says so where it does. */
export function clip(value: Json): Json {
  if (typeof value === "string")
    return value.length > MAX_TEXT
      ? `${value.slice(0, MAX_TEXT)}… [${value.length - MAX_TEXT} more characters]`
      : value;
  if (Array.isArray(value))
    return [
      ...value.slice(0, MAX_ITEMS).map(clip),
      ...(value.length > MAX_ITEMS ? [`… [${value.length - MAX_ITEMS} more items]`] : []),
    ];
  if (!isObject(value)) return value;
  const entries = Object.entries(value);
  const kept = entries.slice(0, MAX_ITEMS).map(([key, item]) => [key.slice(0, MAX_TEXT), clip(item)]);
  return Object.fromEntries(
    entries.length > MAX_ITEMS ? [...kept, ["…", `[${entries.length - MAX_ITEMS} more keys]`]] : kept,
  );
}

/** Drops the largest values of a row that is too large even when clipped. */
export function bounded(row: JsonObject, room = MAX_RESULT_CHARACTERS): JsonObject {
  const entries = Object.entries(row).map(([key, value]) => ({ key, value: clip(value) }));
  const fits = JSON.stringify(entries).length <= room;
  return Object.fromEntries(
    entries.map(({ key, value }) => [
      key,
      fits || JSON.stringify(value).length <= room / entries.length ? value : "… [too large]",
    ]),
  );
}

const DEFAULT_ROWS = 25;
const MAX_ROWS = 200;

export const PAGING = {
  limit: wholeNumber(`Rows in one page (default ${DEFAULT_ROWS}, at most ${MAX_ROWS})`, 1),
  offset: wholeNumber("Rows to skip: the nextOffset of the page before", 0),
};

type Paging = Values<typeof PAGING>;

export const pageEnd = ({ limit = DEFAULT_ROWS, offset = 0 }: Paging): number => offset + Math.min(limit, MAX_ROWS);

/** One page of rows, bounded in number and size. With `isPartial`, `rows` may be only the start of the answer. */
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
    const item = bounded(record(row));
    size += JSON.stringify(item).length;
    if (size > MAX_RESULT_CHARACTERS && items.length > 0) break;
    items.push(item);
  }
  const nextOffset = offset + items.length < rows.length ? offset + items.length : null;
  const more = nextOffset === null ? {} : { more: `Call again with offset ${nextOffset} for the rest.` };
  return { total: isPartial ? null : rows.length, items, nextOffset, ...more };
}

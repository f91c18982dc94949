// A question gives an `Answer`, from which each door takes what it prints. `open.ts` begins the query context, `choose.ts` picks
// its notes, and `columns.ts` selects, sorts and limits the rows. The other files build the answers of one kind each.
import { getOwn, isObject, type Json, type JsonObject } from "../common/json.ts";
import type { VaultFile } from "../core/vault/file.ts";

/** A record whose last key, `body`, is still UTF-8. Those bytes last until another note is read. */
export interface SplitRecord {
  rest: JsonObject;
  body: Buffer;
}

/** Rows, and how to read them. A row becomes its JSON only when that is asked for, and one key at a time if need be. */
export interface Answer<Row, Shape extends JsonObject = JsonObject> {
  rows: Row[];
  /** The same rows with the most wanted first, for an answer that is cut short and not sorted. */
  rowsIfCut?: Row[] | undefined;
  keys: string[];
  cell(row: Row, key: string): Json;
  record(row: Row): Shape;
  /** For keys whose values have an order of their own, such as priorities: what to sort them by. */
  ranks?: Record<string, (row: Row) => number> | undefined;
  /** The JSON of the command and the library, where it is not the list of records. */
  document?(rows: Row[]): Json;
  /** For an AI client: a row's shorter record, and what goes beside a page of rows. */
  brief?: ((row: Row) => JsonObject) | undefined;
  outline?: JsonObject | undefined;
  /** The question has applied `select`, `sort` and `limit` itself. */
  isShaped?: boolean | undefined;
  /** It stopped at `limit`, so there may be more rows. */
  isPartial?: boolean | undefined;
  /** Columns beside its keys. They can be named too, unless a property has the name. */
  shown?: { name: string; value(row: Row): Json; hintIfHidden?: string }[] | undefined;
  /** For rows that are notes. */
  split?: ((row: Row) => SplitRecord) | undefined;
  /** The file that a row is about, whose properties can then be selected too. */
  fileOf?: ((row: Row) => VaultFile | undefined) | undefined;
}

export const isAnswer = (outcome: unknown): outcome is Answer<unknown> =>
  isObject(outcome) && typeof outcome.record === "function";

/** For rows that are their own JSON. */
export function plainAnswer<Row extends JsonObject>(
  rows: Row[],
  keys: (keyof Row & string)[],
  fileOf?: Answer<Row>["fileOf"],
): Answer<Row, Row> {
  return { rows, keys, cell: (row, key) => getOwn<Json>(row, key) ?? null, record: (row) => row, fileOf };
}

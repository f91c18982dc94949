// A question returns an `Answer`, which each interface prints in its own way. `open.ts` creates the query context,
// `choose.ts` filters the notes, and `columns.ts` selects, sorts and limits the rows. Each other file builds one kind
// of answer.
import { getOwn, isObject, type Json, type JsonObject } from "../common/json.ts";
import type { VaultFile } from "../core/vault/file.ts";

/** A note's JSON record with its `body` still as UTF-8 bytes. The bytes are valid only until the next note is read. */
export interface SplitRecord {
  rest: JsonObject;
  body: Buffer;
}

/** The rows of an answer, with accessors that convert a row, or one key of it, to JSON on demand. */
export interface Answer<Row, Shape extends JsonObject = JsonObject> {
  rows: Row[];
  /** The same rows, most relevant first. Used when a limit truncates an unsorted answer. */
  rowsIfCut?: Row[] | undefined;
  keys: string[];
  cell(row: Row, key: string): Json;
  record(row: Row): Shape;
  /** Sort values for the keys that have a custom order, such as task priorities. */
  ranks?: Record<string, (row: Row) => number> | undefined;
  /** Overrides the JSON that the command and the library return. Defaults to the list of records. */
  document?(rows: Row[]): Json;
  /**
   * `brief` is the shorter record that MCP sends for a row. `outline` holds facts about the whole answer, and goes with
   * every page.
   */
  brief?: ((row: Row) => JsonObject) | undefined;
  outline?: JsonObject | undefined;
  /** True if the question has already applied `select`, `sort` and `limit`. */
  isShaped?: boolean | undefined;
  /** True if the question stopped at `limit`, so more rows may exist. */
  isPartial?: boolean | undefined;
  /** Extra columns that can be selected by name. A note's property of the same name takes precedence. */
  extraColumns?: { name: string; value(row: Row): Json; hintIfHidden?: string }[] | undefined;
  /** Splits a note's record from its body, so that the body can be printed without decoding it. */
  split?: ((row: Row) => SplitRecord) | undefined;
  /** Returns the file that a row describes, so that the file's properties can be selected as columns. */
  fileOf?: ((row: Row) => VaultFile | undefined) | undefined;
}

export const isAnswer = (outcome: unknown): outcome is Answer<unknown> =>
  isObject(outcome) && typeof outcome.record === "function";

/** Builds an answer whose rows are already JSON objects. */
export function plainAnswer<Row extends JsonObject>(
  rows: Row[],
  keys: (keyof Row & string)[],
  fileOf?: Answer<Row>["fileOf"],
): Answer<Row, Row> {
  return { rows, keys, cell: (row, key) => getOwn<Json>(row, key) ?? null, record: (row) => row, fileOf };
}

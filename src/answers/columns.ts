import { usageError, VoriError } from "../common/errors.ts";
import { getOwn, type Json, type JsonObject } from "../common/json.ts";
import { didYouMean } from "../common/suggest.ts";
import { propertyAt } from "../core/facts/property-paths.ts";
import { FILE_FACTS, type QueryContext } from "../core/select/query-context.ts";
import { parseSortKey, type SortKey, sortRows } from "../core/select/sort.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import type { Answer } from "./answer.ts";
import { LOCATION_COLUMNS, locationColumn } from "./locations.ts";
import { NOTE_KEYS, noteField } from "./note-object.ts";
import { UnknownColumnError } from "./unknown-column.ts";

export interface Column<Row> {
  name: string;
  value(row: Row): Json;
  /** Overrides the value to sort by. Strings returned here are never parsed as numbers or dates. */
  sortValue?: ((row: Row) => Json) | undefined;
  isBlank?: SortKey<Row>["isBlank"];
}

/** Matches a plain or hyphenated identifier that is not a keyword of the expression language. */
const NAME = /^(?!(?:file|note|this|true|false|null)$)[\p{L}_][\p{L}\p{M}\p{N}_]*(?:-[\p{L}\p{M}\p{N}_]+)*$/u;
const WORDS = /^[\p{L}\p{M}\p{N}_ -]+$/u;
export const WORD_COUNT = "wordCount";
const TEXT_KEYS = ["path", "name", "title"];

/** Splits `a,max(b, c)` at the commas that are outside brackets and quotes. */
export function splitColumns(lists: string[]): string[] {
  return lists.flatMap((list) => {
    const names = [""];
    let depth = 0;
    for (const [piece] of list.matchAll(/"(?:\\.|[^"\\])*"|(?<![\p{L}\p{N}])'(?:\\.|[^'\\])*'|./gsu)) {
      if ("([{".includes(piece)) depth++;
      else if (")]}".includes(piece)) depth--;
      if (piece === "," && depth <= 0) names.push("");
      else names[names.length - 1] += piece;
    }
    const trimmed = names.map((name) => name.trim()).filter(Boolean);
    if (trimmed.length === 0) throw usageError("A column name is empty.");
    return trimmed;
  });
}

/** True if a column name refers to a property, and false if it is an expression. */
export function namesProperty(context: QueryContext, name: string): boolean {
  // `due-date` is a property, even a missing one. But if `price` is a property, `price-cost` is a subtraction.
  if (NAME.test(name) && !name.includes("-")) return true;
  if (/^file\.\w+$/.test(name)) return false;
  return context.hasProperty(name) || (NAME.test(name) && !context.hasProperty(name.split("-", 1).join("")));
}

/** True if a name such as `mtime` refers to the file's metadata, which it does unless a note has such a property. */
export const namesFileFact = (context: QueryContext, name: string): boolean =>
  FILE_FACTS.includes(name) && !context.hasProperty(name);

/** Column names that people guess, each with the built-in column that they mean. */
const GUESSED_COLUMNS: Record<string, string> = {
  words: WORD_COUNT,
  length: WORD_COUNT,
  edited: "mtime",
  updated: "mtime",
};

function propertyColumn(context: QueryContext, name: string, key: string): Column<VaultFile> {
  const missing = context.missingProperty(key, [...NOTE_KEYS, WORD_COUNT, ...Object.keys(LOCATION_COLUMNS)]);
  const meant = getOwn(GUESSED_COLUMNS, key);
  context.notices.hint(missing && meant ? `No note has the property "${key}". Did you mean "${meant}"?` : missing);
  const read = (file: VaultFile): Json | undefined =>
    file instanceof Note ? propertyAt(context.options.propertiesOf(file), key) : undefined;
  return { name, value: (file) => read(file) ?? null, isBlank: (file) => read(file) === null };
}

async function fileColumn(context: QueryContext, name: string): Promise<Column<VaultFile>> {
  const field = noteField(name);
  if (field)
    return {
      name,
      value: (file) => (file instanceof Note ? field(file, context.graph) : name === "name" ? file.name : null),
    };
  if (name.startsWith("frontmatter.")) return propertyColumn(context, name, name.slice("frontmatter.".length));
  if (name === WORD_COUNT && !context.hasProperty(name)) {
    const { wordCountOf } = await import("../core/facts/word-count.ts");
    return { name, value: (file) => (file instanceof Note ? wordCountOf(file) : null) };
  }
  const location = locationColumn(context, name);
  if (location) return { name, value: location };
  if (name === "modified" && !context.hasProperty(name)) return { ...(await fileColumn(context, "file.mtime")), name };
  const isFileFact = namesFileFact(context, name);
  if (!isFileFact && namesProperty(context, name)) return propertyColumn(context, name, name);
  const [{ Interpreter }, { toJson, toSortable }] = await Promise.all([
    import("../languages/bases/interpreter.ts"),
    import("../languages/bases/values.ts"),
  ]);
  try {
    const expression = new Interpreter(context).expression(isFileFact ? `file.${name}` : name);
    return { name, value: (file) => toJson(expression(file)), sortValue: (file) => toSortable(expression(file)) };
  } catch (error) {
    if (error instanceof VoriError && WORDS.test(name)) return propertyColumn(context, name, name);
    throw error;
  }
}

const COLUMN_OPTIONS = ["sort", "select", "template"];

/** Resolves a column name: first as a key of the row, then a key of its note, then a property, then an expression. */
export async function columnNamed<Row>(context: QueryContext, answer: Answer<Row>, name: string): Promise<Column<Row>> {
  const { keys, fileOf } = answer;
  if (keys.includes(name)) {
    const value = (row: Row): Json => answer.cell(row, name);
    return {
      name,
      value,
      sortValue: getOwn(answer.ranks ?? {}, name) ?? (fileOf && TEXT_KEYS.includes(name) ? value : undefined),
    };
  }
  const shown = answer.extraColumns?.find((column) => column.name === name);
  if (shown && !context.hasProperty(name)) return shown;
  context.notices.hint(shown?.hintIfHidden);
  if (!fileOf)
    throw new UnknownColumnError(
      `There is no column "${name}".${didYouMean(name, keys)} The columns are ${keys.join(", ")}.`,
      COLUMN_OPTIONS,
      name,
    );
  const { value, sortValue, isBlank } = await fileColumn(context, name);
  const ofRow =
    (read: (file: VaultFile) => Json) =>
    (row: Row): Json => {
      const file = fileOf(row);
      return file ? read(file) : null;
    };
  return {
    name,
    value: ofRow(value),
    sortValue: sortValue && ofRow(sortValue),
    isBlank: isBlank && ((row) => ofRow(isBlank)(row) === true),
  };
}

export async function selectColumns<Row>(
  context: QueryContext,
  answer: Answer<Row>,
  lists: string[],
): Promise<Column<Row>[]> {
  const columns: Column<Row>[] = [];
  for (const name of splitColumns(lists)) columns.push(await columnNamed(context, answer, name));
  return columns;
}

export const recordOf = <Row>(columns: Column<Row>[], row: Row): JsonObject =>
  Object.fromEntries(columns.map(({ name, value }) => [name, value(row)]));

function sortKeyOf<Row>({ value, sortValue, isBlank }: Column<Row>, descending: boolean): SortKey<Row> {
  return { value: sortValue ?? value, descending, textStaysText: sortValue !== undefined, isBlank };
}

export interface Arrangement {
  sort?: string[] | undefined;
  limit?: number | undefined;
}

/** Returns the answer's rows after applying `sort` and `limit`. */
export async function arrange<Row>(
  context: QueryContext,
  answer: Answer<Row>,
  { sort = [], limit }: Arrangement,
): Promise<Row[]> {
  if (answer.isShaped) return answer.rows;
  const { rows, rowsIfCut } = answer;
  if (rowsIfCut && sort.length === 0 && limit !== undefined && limit < rows.length) return rowsIfCut.slice(0, limit);
  const keys: SortKey<Row>[] = [];
  for (const { key, descending } of splitColumns(sort).map(parseSortKey))
    keys.push(sortKeyOf(await columnNamed(context, answer, key), descending));
  return sortRows(rows, keys).slice(0, limit);
}

// Stores one expression's value for every file, with indexes that speed up comparisons and `contains`.
import { lazy } from "../../common/collections.ts";
import { fold } from "../../common/text.ts";
import { asDate } from "../../core/facts/dates.ts";
import { soleWikilink, wikilink } from "../../core/markdown/links.ts";
import { VaultFile } from "../../core/vault/file.ts";
import { ascending, linkName, SortedIndex, TextIndex } from "../batch/indexes.ts";
import { RowSet } from "../batch/row-set.ts";
import { numberOf } from "./compare.ts";
import { plainText } from "./functions/definition.ts";
import { Duration } from "./time.ts";
import { isTruthy, LinkValue, tagLists, typeOf, type Value } from "./values.ts";

/** Treats the text as a link and returns the normalized name of its target file. */
export const nameIn = (text: string): string =>
  linkName(wikilink(soleWikilink(text) ?? text, false, 0)?.target ?? text);

/**
 * Returns every number that a value can convert to. A string may be read as a number, date or duration, depending on
 * what it is compared with.
 */
function numericValuesOf(value: Value): number[] {
  const others = typeof value === "string" ? [asDate(value)?.time, Duration.parse(value)?.as("milliseconds")] : [];
  return [numberOf(value), ...others]
    .filter((number) => number !== undefined)
    .filter((number) => !Number.isNaN(number));
}

/**
 * Returns the keys under which a value is stored in the equality index. Values that Bases treats as equal, such as `1`
 * and `"1"`, always share at least one key.
 */
function keysOf(value: Value): string[] {
  if (Array.isArray(value)) return keysOf(value[0] ?? null);
  if (value instanceof VaultFile) return [linkName(value.path)];
  if (value instanceof LinkValue) return [nameIn(value.address), ...(value.file ? keysOf(value.file) : [])];
  const measures = numericValuesOf(value).map((number) => `/${number}`);
  if (typeof value === "string") return [nameIn(value), ...measures];
  return measures.length > 0 ? measures : [`/${typeOf(value)}`];
}

const isText = (value: Value): boolean => typeof value === "string" || value instanceof LinkValue;
const searchedText = (value: Value): string =>
  isText(value) || (Array.isArray(value) && tagLists.has(value)) ? fold(plainText(value)) : "";

/**
 * One expression's values for all files, with indexes to search them. A search may return files that do not match, but
 * never misses one that does.
 */
export class FileColumn {
  readonly truthy = lazy(() => RowSet.where(this.values, isTruthy));
  /** The files whose value is not a string, link, list or null, so the indexes cannot answer `contains` for them. */
  readonly unsearchable = lazy(() =>
    RowSet.where(this.values, (value) => value !== null && !isText(value) && !Array.isArray(value)),
  );
  private readonly byKey = this.indexBy(keysOf);
  private readonly byItem = this.indexBy((value) => (Array.isArray(value) ? value.flatMap(keysOf) : []));
  private readonly byNumber = this.indexBy(numericValuesOf);
  private readonly byText = this.indexBy((value) => (typeof value === "string" ? [value] : []));
  private readonly texts = lazy(() => new TextIndex(this.values.map(searchedText)));

  constructor(
    readonly values: Value[],
    /** The files for which evaluating the expression failed. */
    readonly failed: RowSet,
  ) {}

  equalToAny(wanted: Value[]): RowSet {
    return this.byKey().withAny(wanted.flatMap(keysOf));
  }

  beyond(bound: Value, side: "below" | "above"): RowSet {
    const found = new RowSet(this.values.length);
    const search = <Key>(index: SortedIndex<Key>, key: Key): RowSet =>
      side === "below" ? index.between(undefined, key, found) : index.between(key, undefined, found);
    for (const measure of numericValuesOf(bound)) search(this.byNumber(), measure);
    return typeof bound === "string" ? search(this.byText(), bound) : found;
  }

  containingAny(wanted: Value[]): RowSet {
    const asItems = this.byItem().withAny(wanted.flatMap(keysOf));
    const asPart = (value: Value): RowSet => this.texts().containing(fold(plainText(value)).replace(/^#|\/$/g, ""));
    return wanted.reduce((found, value) => found.or(asPart(value)), asItems);
  }

  private indexBy<Key extends number | string>(keys: (value: Value) => Key[]): () => SortedIndex<Key> {
    return lazy(() => new SortedIndex(this.values.map(keys), ascending));
  }
}

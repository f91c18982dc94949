// The values of one expression for all files, with the indexes that comparisons and `contains` need.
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

/** The name of the file that a text would lead to as a link. */
export const nameIn = (text: string): string =>
  linkName(wikilink(soleWikilink(text) ?? text, false, 0)?.target ?? text);

/** Each number that a value may stand for. What a text stands for depends on what it is compared with. */
function measuresOf(value: Value): number[] {
  const others = typeof value === "string" ? [asDate(value)?.time, Duration.parse(value)?.as("milliseconds")] : [];
  return [numberOf(value), ...others]
    .filter((number) => number !== undefined)
    .filter((number) => !Number.isNaN(number));
}

/** Two values that are equal have one of these in common. */
function keysOf(value: Value): string[] {
  if (Array.isArray(value)) return keysOf(value[0] ?? null);
  if (value instanceof VaultFile) return [linkName(value.path)];
  if (value instanceof LinkValue) return [nameIn(value.address), ...(value.file ? keysOf(value.file) : [])];
  const measures = measuresOf(value).map((number) => `/${number}`);
  if (typeof value === "string") return [nameIn(value), ...measures];
  return measures.length > 0 ? measures : [`/${typeOf(value)}`];
}

const isText = (value: Value): boolean => typeof value === "string" || value instanceof LinkValue;
const searchedText = (value: Value): string =>
  isText(value) || (Array.isArray(value) && tagLists.has(value)) ? fold(plainText(value)) : "";

/** Each search finds all the files for which the test holds, and perhaps some more. */
export class FileColumn {
  readonly truthy = lazy(() => RowSet.where(this.values, isTruthy));
  /** The files whose value has no `contains`, or has one that no index answers. */
  readonly unsearchable = lazy(() =>
    RowSet.where(this.values, (value) => value !== null && !isText(value) && !Array.isArray(value)),
  );
  private readonly byKey = this.indexBy(keysOf);
  private readonly byItem = this.indexBy((value) => (Array.isArray(value) ? value.flatMap(keysOf) : []));
  private readonly byMeasure = this.indexBy(measuresOf);
  private readonly byText = this.indexBy((value) => (typeof value === "string" ? [value] : []));
  private readonly texts = lazy(() => new TextIndex(this.values.map(searchedText)));

  constructor(
    readonly values: Value[],
    /** The files for which the expression fails. */
    readonly failed: RowSet,
  ) {}

  equalToAny(wanted: Value[]): RowSet {
    return this.byKey().withAny(wanted.flatMap(keysOf));
  }

  beyond(bound: Value, side: "below" | "above"): RowSet {
    const found = new RowSet(this.values.length);
    const search = <Key>(index: SortedIndex<Key>, key: Key): RowSet =>
      side === "below" ? index.between(undefined, key, found) : index.between(key, undefined, found);
    for (const measure of measuresOf(bound)) search(this.byMeasure(), measure);
    return typeof bound === "string" ? search(this.byText(), bound) : found;
  }

  containingAny(wanted: Value[]): RowSet {
    const asItems = this.byItem().withAny(wanted.flatMap(keysOf));
    const asPart = (value: Value): RowSet => this.texts().holding(fold(plainText(value)).replace(/^#|\/$/g, ""));
    return wanted.reduce((found, value) => found.or(asPart(value)), asItems);
  }

  private indexBy<Key extends number | string>(keys: (value: Value) => Key[]): () => SortedIndex<Key> {
    return lazy(() => new SortedIndex(this.values.map(keys), ascending));
  }
}

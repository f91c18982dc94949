// Stores one expression's value for every row, with indexes that speed up comparisons and `contains`.
import { lazy } from "../../common/collections.ts";
import { compareText } from "../../common/text.ts";
import { ascending, linkName, SortedIndex, TextIndex } from "../batch/indexes.ts";
import { RowSet } from "../batch/row-set.ts";
import { collate } from "./compare.ts";
import { FileLink } from "./link.ts";
import { is, isTruthy, typeOf, type Value } from "./values.ts";

/**
 * A value's key in the sorted indexes: its type, and a number or string that orders it within that type. Different
 * values may have the same key. Keys of links are usable only for equality tests.
 */
interface Rank {
  type: string;
  measure: number | string;
}

function measureOf(value: Value): number | string {
  if (typeof value === "string" || typeof value === "number") return value;
  if (value instanceof FileLink) return linkName(value.path);
  return is("date", value) || is("duration", value) ? value.toMillis() : Number(value === true);
}

const rankOf = (value: Value): Rank => ({ type: value === null ? "" : typeOf(value), measure: measureOf(value) });

const compareRanks = ({ type, measure: a }: Rank, { type: other, measure: b }: Rank): number =>
  compareText(type, other) || (typeof a === "string" && typeof b === "string" ? collate(a, b) : ascending(a, b));

/** True if a value can be indexed. NaN has no order, and `[[]]` refers to a different note in each query. */
export const hasRank = (value: Value): boolean =>
  !Number.isNaN(measureOf(value)) && !(value instanceof FileLink && value.path === "");

/** Returns the values that `contains` searches: a list's items at any depth, or the value itself. */
export const leavesOf = (value: Value): Value[] => (Array.isArray(value) ? value.flatMap(leavesOf) : [value]);

/**
 * Lowercases text for substring search. Unlike `fold`, it does not merge letters with their accents, which could make a
 * substring stop matching.
 */
const lowered = (text: string): string => text.toLowerCase().replaceAll("ς", "σ");

const isString = (value: Value): value is string => typeof value === "string";
const indexOf = (valuesOfRows: Value[][]): SortedIndex<Rank> =>
  new SortedIndex(
    valuesOfRows.map((values) => values.filter(hasRank).map(rankOf)),
    compareRanks,
  );

/**
 * One expression's values for all rows, with indexes to search them. A search may return rows that do not match, but
 * never misses one that does.
 */
export class RowColumn {
  readonly truthy = this.where(isTruthy);
  readonly withoutText = this.where((value) => !isString(value));
  readonly textsAndLists = this.where((value) => isString(value) || Array.isArray(value));
  private readonly unranked = this.where((value) => !leavesOf(value).every(hasRank));
  private readonly withObjects = this.where((value) => leavesOf(value).some((leaf) => is("object", leaf)));
  private readonly byValue = lazy(() => indexOf(this.values.map((value) => [value])));
  private readonly byLeaf = lazy(() => indexOf(this.values.map(leavesOf)));
  private readonly texts = lazy(
    () => new TextIndex(this.values.map((value) => lowered(leavesOf(value).filter(isString).join("\n")))),
  );

  constructor(
    private readonly values: Value[],
    /** The rows for which evaluating the expression failed. */
    readonly failing: RowSet,
    /** The rows whose value cannot be cached, usually because it depends on the note that contains the query. */
    readonly undecided: RowSet,
  ) {}

  equalToAny(wanted: Value[]): RowSet {
    return this.byValue().withAny(wanted.map(rankOf)).or(this.unranked());
  }

  beyond(bound: Value, side: "below" | "above"): RowSet {
    const [low, high] = side === "below" ? [undefined, rankOf(bound)] : [rankOf(bound), undefined];
    return this.byValue().between(low, high).or(this.unranked());
  }

  containing(wanted: Value): RowSet {
    const asItem = this.byLeaf()
      .withAny([rankOf(wanted)])
      .or(this.unranked());
    // A string can also match as a substring, or as a key of an object.
    return isString(wanted) ? asItem.or(this.texts().containing(lowered(wanted))).or(this.withObjects()) : asItem;
  }

  private where(test: (value: Value) => boolean): () => RowSet {
    return lazy(() => RowSet.where(this.values, test));
  }
}

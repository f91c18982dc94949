// Dataview's `DataArray`. Sorting and equality are delegated to the host, so they match the query language.
import { sortedRuns } from "../../shared/sorted-runs.ts";
import { ask } from "./host.ts";
import { indexIn } from "./search.ts";
import { serializeAll } from "./values.ts";

type Visitor<Result = unknown> = (item: unknown, index: number, all: unknown[]) => Result;
type Comparator = (a: unknown, b: unknown) => number;
type Group = { key: unknown; rows: unknown };

const identity: Visitor = (item) => item;

const memberOf = (item: unknown, key: string): unknown => Reflect.get(Object(item ?? {}), key);

/**
 * Returns the keys' indexes in sorted order, with those of equal keys in one array. Without a comparator, the host
 * sorts them in the query language's order.
 */
function runsOf(keys: unknown[], isDescending: boolean, comparator: Comparator | undefined): number[][] {
  return comparator ? sortedRuns(keys, isDescending, comparator) : ask("order", serializeAll(keys), isDescending);
}

/** True if the items are `{key, rows}` groups, as `groupBy` returns them. */
function isGrouping(items: unknown[]): items is Group[] {
  const isGroup = (item: unknown): boolean =>
    memberOf(item, "rows") !== undefined && Object.keys(Object(item)).sort().join() === "key,rows";
  return items.length > 0 && items.every(isGroup);
}

export class DataArray {
  constructor(readonly values: unknown[]) {}

  /** Wraps an array in a `DataArray`. Any other value becomes a `DataArray` of one item. */
  static from(value: unknown): DataArray {
    if (value instanceof DataArray) return value;
    return new DataArray(Array.isArray(value) ? value : [value]);
  }

  get length(): number {
    return this.values.length;
  }

  [Symbol.iterator](): Iterator<unknown> {
    return this.values[Symbol.iterator]();
  }

  array(): unknown[] {
    return [...this.values];
  }

  toString(): string {
    return `[${this.values.join(", ")}]`;
  }

  where(test: Visitor): DataArray {
    return new DataArray(this.values.filter(test));
  }

  filter(test: Visitor): DataArray {
    return this.where(test);
  }

  map(convert: Visitor): DataArray {
    return new DataArray(this.values.map(convert));
  }

  flatMap(convert: Visitor<Iterable<unknown> | null | undefined>): DataArray {
    return new DataArray(this.values.flatMap((item, index, all) => [...(convert(item, index, all) || [])]));
  }

  mutate(change: Visitor): DataArray {
    this.values.forEach(change);
    return this;
  }

  forEach(visit: Visitor): void {
    this.values.forEach(visit);
  }

  limit(count: number): DataArray {
    return this.slice(0, count);
  }

  slice(start?: number, end?: number): DataArray {
    return new DataArray(this.values.slice(start, end));
  }

  /** Appends another `DataArray`. Given a plain array, this appends its `values` method instead, as Dataview does. */
  concat(other: { values: unknown }): DataArray {
    return new DataArray(this.values.concat(other.values));
  }

  indexOf(wanted: unknown, from = 0): number {
    return indexIn(this.values, wanted, Math.max(from, 0));
  }

  includes(wanted: unknown): boolean {
    return this.indexOf(wanted) >= 0;
  }

  find(test: Visitor): unknown {
    return this.values.find(test);
  }

  findIndex(test: Visitor, from = 0): number {
    return this.values.findIndex((item, index, all) => index >= from && test(item, index, all));
  }

  every(test: Visitor): boolean {
    return this.values.every(test);
  }

  some(test: Visitor): boolean {
    return this.values.some(test);
  }

  none(test: Visitor): boolean {
    return !this.values.some(test);
  }

  first(): unknown {
    return this.values[0];
  }

  last(): unknown {
    return this.values.at(-1);
  }

  join(separator?: string): string {
    return ask("join", serializeAll(this.values), String(separator ?? ", "));
  }

  sort(keyOf?: Visitor, direction?: string, comparator?: Comparator): DataArray {
    const { values } = this;
    const indexes = runsOf(values.map(keyOf ?? identity), direction === "desc", comparator).flat();
    return new DataArray(indexes.map((index) => values[index]));
  }

  sortInPlace(keyOf?: Visitor, direction?: string, comparator?: Comparator): DataArray {
    Object.assign(this.values, this.sort(keyOf, direction, comparator).values);
    return this;
  }

  groupBy(keyOf: Visitor, comparator?: Comparator): DataArray {
    const { values } = this;
    const keys = values.map(keyOf ?? identity);
    const groupOf = (run: number[]): Group => ({
      key: keys[run[0] ?? 0],
      rows: new DataArray(run.map((index) => values[index])),
    });
    return new DataArray(runsOf(keys, false, comparator).map(groupOf));
  }

  /** Groups the rows of the innermost groups. */
  groupIn(keyOf: Visitor, comparator?: Comparator): DataArray {
    if (!isGrouping(this.values)) return this.groupBy(keyOf, comparator);
    return new DataArray(
      this.values.map(({ key, rows }) => ({ key, rows: DataArray.from(rows).groupIn(keyOf, comparator) })),
    );
  }

  distinct(keyOf?: Visitor, comparator?: Comparator): DataArray {
    const { values } = this;
    return new DataArray(runsOf(values.map(keyOf ?? identity), false, comparator).map(([first = 0]) => values[first]));
  }

  /** Returns the field `key` of each item, skipping items where it is null or missing. */
  into(key: string): DataArray {
    return this.map((item) => memberOf(item, key)).where((value) => value !== undefined && value !== null);
  }

  /** Like `into`, but flattens fields that are arrays. */
  to(key: string): DataArray {
    // This is the hot loop of `dv.pages().file.tasks`, so it makes no array and no call that it can avoid.
    const found: unknown[] = [];
    for (const item of this.values) {
      const value = (item as Record<string, unknown> | null | undefined)?.[key];
      if (value === undefined || value === null) continue;
      if (!Array.isArray(value)) found.push(value);
      else for (const each of value instanceof DataArray ? value.values : value) found.push(each);
    }
    return new DataArray(found);
  }

  /**
   * Flattens a tree whose children are under `key`. Parents come before their children, and siblings in reverse order.
   */
  expand(key: string): DataArray {
    const found: unknown[] = [];
    const waiting = this.array();
    while (waiting.length > 0) {
      const item = waiting.pop();
      const below = memberOf(item, key);
      if (below === undefined || below === null) continue;
      found.push(item);
      waiting.push(...DataArray.from(below).values);
    }
    return new DataArray(found);
  }

  /**
   * `sum`, `avg`, `min` and `max` use JavaScript's coercion: a duration counts as milliseconds, and `sum` concatenates
   * strings.
   */
  sum(): number {
    return this.values.reduce((total: number, item) => total + (item as number), 0);
  }

  avg(): number {
    return this.sum() / this.length;
  }

  min(): number {
    return this.values.reduce((min: number, item) => Math.min(min, Number(item)), Infinity);
  }

  max(): number {
    return this.values.reduce((max: number, item) => Math.max(max, Number(item)), -Infinity);
  }
}

// This proxy handles unknown properties of a `DataArray`: `pages[0]` is an item, and `pages.name` is that field of
// every item.
Object.setPrototypeOf(
  DataArray.prototype,
  new Proxy(
    {},
    {
      get(_, key, array: DataArray) {
        // Ignore `then`, which `await` reads on every value. Treating it as a field would load every page.
        if (typeof key === "symbol" || key === "then" || !Object.hasOwn(array, "values")) return undefined;
        const index = Number.parseInt(key, 10);
        return Number.isNaN(index) ? array.to(key) : array.values[index];
      },
    },
  ),
);

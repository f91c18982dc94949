/** Adds to the list under `key`. */
export function append<Key, Item>(lists: Map<Key, Item[]>, key: Key, item: Item): void {
  const list = lists.get(key);
  if (list) list.push(item);
  else lists.set(key, [item]);
}

export function groupBy<Item, Key>(items: Iterable<Item>, keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const groups = new Map<Key, Item[]>();
  for (const item of items) append(groups, keyOf(item), item);
  return groups;
}

export function* mapLazily<Item, Result>(items: Iterable<Item>, convert: (item: Item) => Result): Generator<Result> {
  for (const item of items) yield convert(item);
}

/** Returns the value under `key`, computing and storing it on first use. */
export function cached<Key, Value>(
  cache: { get(key: Key): Value | undefined; set(key: Key, value: Value): unknown },
  key: Key,
  make: (key: Key) => Value,
): Value {
  let value = cache.get(key);
  if (value === undefined) {
    value = make(key);
    cache.set(key, value);
  }
  return value;
}

/** Counts the leading items of a sorted list for which `isBefore` is true, by binary search. */
export function countBefore<Item>(sorted: readonly Item[], isBefore: (item: Item) => boolean): number {
  let low = 0;
  let high = sorted.length;
  while (low < high) {
    const middle = (low + high) >>> 1;
    const item = sorted[middle];
    if (item !== undefined && isBefore(item)) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** Up to this many items, a linear search is faster than building a `Set`. */
const FEW = 12;

/** Removes items with a duplicate key, keeping the first. */
export function distinctBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Item[] {
  if (items.length < 2) return items;
  const kept: Item[] = [];
  if (items.length > FEW) {
    const keys = new Set<Key>();
    for (const item of items) if (keys.size < keys.add(keyOf(item)).size) kept.push(item);
    return kept;
  }
  const keys: Key[] = [];
  for (const item of items) {
    const key = keyOf(item);
    if (keys.includes(key)) continue;
    keys.push(key);
    kept.push(item);
  }
  return kept;
}

const itself = <Item>(item: Item): Item => item;

export const distinct = <Item>(items: Item[]): Item[] => distinctBy(items, itself);

/** Caches the result of a function for each argument. */
export function memoize<Key, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new Map<Key, Value>();
  return (key) => cached(values, key, compute);
}

/** Computes a value on first use, and caches it. */
export function lazy<Value>(compute: () => Value): () => Value {
  let known: { value: Value } | undefined;
  return () => {
    known ??= { value: compute() };
    return known.value;
  };
}

/**
 * Like `memoize`, but the cache does not keep its keys alive. A note that changes on disk is loaded as a new object, so
 * results cached for a note never go stale.
 */
export function memoizeWeak<Key extends object, Value>(compute: (key: Key) => Value): (key: Key) => Value {
  const values = new WeakMap<Key, Value>();
  return (key) => cached(values, key, compute);
}

/** Maps each item of an immutable list to its index. */
export const positionsIn = memoizeWeak(
  (items: readonly object[]) => new Map(items.map((item, position) => [item, position])),
);

export type Test<Subject> = (subject: Subject) => boolean;

/** Combines predicates with AND. A single predicate is returned unwrapped, since it runs for every note. */
export function allOf<Subject>(tests: Test<Subject>[]): Test<Subject> {
  return tests.length > 1 ? (subject) => tests.every((test) => test(subject)) : (tests[0] ?? (() => true));
}

export const sum = (numbers: number[]): number => numbers.reduce((total, number) => total + number, 0);

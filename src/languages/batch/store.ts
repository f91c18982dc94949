// An export may run the same query in thousands of daily notes. If every run scanned every note, the work would be
// quadratic. So the queries of one render or export form a batch and share their intermediate results.
//
// This file is the batch's cache. `indexes.ts` finds rows by value, range or substring, and `row-set.ts` combines the
// results. Each language's `prefilter.ts` applies them to its conditions.
import { cached } from "../../common/collections.ts";
import type { QueryContext } from "../../core/select/query-context.ts";

/**
 * Looks up the value cached for `rows` and `key`, computing it with `make` if needed. Returns undefined outside a
 * render or export, and until the key has been requested often enough to be worth computing.
 */
type Store<Value> = (context: QueryContext, rows: object, key: string, make: () => Value) => Value | undefined;

/**
 * Creates a cache that the queries of one render or export share. A value is computed only on its `threshold`th
 * request, so a query that runs once does not pay for building an index.
 */
export function batchStore<Value>(threshold = 2): Store<Value> {
  const batches = new WeakMap<object, WeakMap<object, Map<string, { asked: number; value?: Value }>>>();
  return ({ options: { batch } }, rows, key, make) => {
    if (!batch) return undefined;
    const byRows = cached(batches, batch, () => new WeakMap());
    const byKey = cached(byRows, rows, () => new Map());
    const entry = cached(byKey, key, () => ({ asked: 0 }));
    if (++entry.asked >= threshold && !("value" in entry)) entry.value = make();
    return entry.value;
  };
}

/** Serializes a syntax tree as a cache key, ignoring source positions. */
export const keyOfTree = (tree: unknown): string =>
  JSON.stringify(tree, (name, part: unknown) => {
    if (name === "at" || typeof part === "number") return name === "at" ? undefined : [String(part)];
    return part instanceof RegExp ? { pattern: String(part) } : part;
  });

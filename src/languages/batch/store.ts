// An export may run one query in each of thousands of daily notes. If each looked at every note, the work would grow with
// the square of the vault. So the queries of one render or export form a batch, and share what they have in common.
//
// This file keeps what several queries ask for. `indexes.ts` finds the rows that have a value, lie in a range or hold a
// text, and `row-set.ts` combines such findings. Each language has a `sieve.ts`, which applies them to its conditions.
import { cached } from "../../common/collections.ts";
import type { QueryContext } from "../../core/select/query-context.ts";

/** Gives what is kept under `key` for `rows`, or nothing while that is not worth making. */
type Store<Value> = (context: QueryContext, rows: object, key: string, make: () => Value) => Value | undefined;

/** A value is made when one batch asks for it the `threshold`th time. So a query that stands alone pays nothing. */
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

/** The same text for syntax trees that differ only in where their parts stand in the query. */
export const keyOfTree = (tree: unknown): string =>
  JSON.stringify(tree, (name, part: unknown) => {
    if (name === "at" || typeof part === "number") return name === "at" ? undefined : [String(part)];
    return part instanceof RegExp ? { pattern: String(part) } : part;
  });

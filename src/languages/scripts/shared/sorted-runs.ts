/**
 * Sorts the keys and returns their indexes, with those of equal keys in one array: `["b", "a", "b"]` becomes
 * `[[1], [0, 2]]`. The sort is stable in both directions.
 */
export function sortedRuns<Key>(keys: Key[], isDescending: boolean, compare: (a: Key, b: Key) => number): number[][] {
  const sign = isDescending ? -1 : 1;
  const sorted = keys.map((key, index) => ({ key, index })).sort((a, b) => sign * compare(a.key, b.key));
  const runs: { key: Key; indexes: number[] }[] = [];
  for (const { key, index } of sorted) {
    const run = runs.at(-1);
    if (run && compare(run.key, key) === 0) run.indexes.push(index);
    else runs.push({ key, indexes: [index] });
  }
  return runs.map(({ indexes }) => indexes);
}

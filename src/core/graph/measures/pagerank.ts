import type { Adjacency } from "./adjacency.ts";

const DAMPING = 0.85;
/**
 * Iteration stops when the total change in ranks falls to this value. Each round multiplies it by at most `DAMPING`.
 */
const TOLERANCE = 1e-11;

/** Returns each node's PageRank. Ranks sum to 1, and a node without outgoing edges spreads its rank over all nodes. */
export function pageRank({ size, starts, neighbours }: Adjacency): Float64Array {
  let ranks = new Float64Array(size).fill(1 / size);
  for (let change = 1; change > TOLERANCE; ) {
    const next = new Float64Array(size);
    let spread = 1 - DAMPING;
    for (let node = 0; node < size; node++) {
      const first = starts[node] ?? 0;
      const end = starts[node + 1] ?? 0;
      const passedOn = DAMPING * (ranks[node] ?? 0);
      if (first === end) spread += passedOn;
      for (let edge = first; edge < end; edge++) {
        const target = neighbours[edge] ?? 0;
        next[target] = (next[target] ?? 0) + passedOn / (end - first);
      }
    }
    change = 0;
    for (let node = 0; node < size; node++) {
      const rank = (next[node] ?? 0) + spread / size;
      change += Math.abs(rank - (ranks[node] ?? 0));
      next[node] = rank;
    }
    ranks = next;
  }
  return ranks;
}

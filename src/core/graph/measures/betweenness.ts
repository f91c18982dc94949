import type { Adjacency } from "./adjacency.ts";

/** Betweenness is exact for graphs with up to this many nodes, and estimated from a sample for larger graphs. */
export const EXACT_UP_TO = 2000;
/** The number of source nodes sampled per component in a large graph, which keeps the time linear in the edges. */
const SAMPLE = 256;

const UNSEEN = -1;

/** Brandes's betweenness algorithm. The arrays are reused for each source node. */
class PathCounter {
  /** For each node, the sum of the fractions of shortest paths that pass through it. */
  readonly totals: Float64Array;
  private readonly distances: Int32Array;
  private readonly pathCounts: Float64Array;
  /** The score that each node passes back to its predecessors, per shortest path that reaches them. */
  private readonly credits: Float64Array;
  private readonly queue: Int32Array;

  constructor(private readonly graph: Adjacency) {
    this.totals = new Float64Array(graph.size);
    this.distances = new Int32Array(graph.size).fill(UNSEEN);
    this.pathCounts = new Float64Array(graph.size);
    this.credits = new Float64Array(graph.size);
    this.queue = new Int32Array(graph.size);
  }

  addPathsFrom(source: number, weight: number): void {
    const reached = this.walkOut(source);
    this.walkBack(reached, weight);
    for (let index = 0; index < reached; index++) this.distances[this.queue[index] ?? 0] = UNSEEN;
  }

  /**
   * Counts the shortest paths from `source` to each node by breadth-first search. Returns the number of nodes reached.
   */
  private walkOut(source: number): number {
    const { distances, pathCounts, queue } = this;
    const { starts, neighbours } = this.graph;
    distances[source] = 0;
    pathCounts[source] = 1;
    queue[0] = source;
    let reached = 1;
    for (let index = 0; index < reached; index++) {
      const node = queue[index] ?? 0;
      const further = (distances[node] ?? 0) + 1;
      const paths = pathCounts[node] ?? 0;
      for (let edge = starts[node] ?? 0, end = starts[node + 1] ?? 0; edge < end; edge++) {
        const next = neighbours[edge] ?? 0;
        if (distances[next] === UNSEEN) {
          distances[next] = further;
          pathCounts[next] = paths;
          queue[reached++] = next;
        } else if (distances[next] === further) pathCounts[next] = (pathCounts[next] ?? 0) + paths;
      }
    }
    return reached;
  }

  /** Accumulates each node's share of the shortest paths, from the farthest node backwards. Skips the source. */
  private walkBack(reached: number, weight: number): void {
    const { distances, pathCounts, credits, totals, queue } = this;
    const { starts, neighbours } = this.graph;
    for (let index = reached - 1; index > 0; index--) {
      const node = queue[index] ?? 0;
      const further = (distances[node] ?? 0) + 1;
      const paths = pathCounts[node] ?? 0;
      let credit = 0;
      for (let edge = starts[node] ?? 0, end = starts[node + 1] ?? 0; edge < end; edge++) {
        const next = neighbours[edge] ?? 0;
        if (distances[next] === further) credit += credits[next] ?? 0;
      }
      totals[node] = (totals[node] ?? 0) + weight * paths * credit;
      credits[node] = credit + 1 / paths;
    }
  }
}

/** Picks evenly spaced nodes, so that the sample is deterministic and covers the folders proportionally. */
function sampleOf(members: number[]): number[] {
  if (members.length <= SAMPLE) return members;
  return Array.from({ length: SAMPLE }, (_, index) => members[Math.floor((index * members.length) / SAMPLE)] ?? 0);
}

/**
 * Returns, for each node of an undirected graph, the fraction of shortest paths between other nodes that pass through
 * it.
 */
export function betweenness(graph: Adjacency, components: number[][]): Float64Array {
  const counter = new PathCounter(graph);
  for (const members of components) {
    const sources = graph.size <= EXACT_UP_TO ? members : sampleOf(members);
    for (const source of sources) counter.addPathsFrom(source, members.length / sources.length);
  }
  const orderedPairs = Math.max(1, (graph.size - 1) * (graph.size - 2));
  // Clamp to 1, because a sampled estimate can slightly exceed it.
  return counter.totals.map((total) => Math.min(1, total / orderedPairs));
}

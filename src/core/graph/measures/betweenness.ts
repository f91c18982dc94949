import type { Adjacency } from "./adjacency.ts";

/** Up to this many nodes, the shortest paths from every one are counted. */
export const EXACT_UP_TO = 2000;
/** In a larger graph, they are counted from this many nodes of each component, so the time grows with its edges. */
const SAMPLE = 256;

const UNSEEN = -1;

/** Brandes's algorithm. The arrays are kept from one source to the next. */
class PathCounter {
  /** For each node, the shares of the counted paths that pass through it. */
  readonly totals: Float64Array;
  private readonly distances: Int32Array;
  private readonly pathCounts: Float64Array;
  /** What a node hands back to the nodes before it, for each shortest path that reaches them. */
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

  /** Counts the shortest paths to each node, breadth first. Gives the number of nodes that are then in the queue. */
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

  /** From the farthest node back, gives each its share of the paths to the nodes beyond it. The source gets none. */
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

/** Evenly spaced, so that the sample is always the same and each folder has its part in it. */
function sampleOf(members: number[]): number[] {
  if (members.length <= SAMPLE) return members;
  return Array.from({ length: SAMPLE }, (_, index) => members[Math.floor((index * members.length) / SAMPLE)] ?? 0);
}

/** For each node of an undirected graph, the share of the shortest paths between other nodes that pass through it. */
export function betweenness(graph: Adjacency, components: number[][]): Float64Array {
  const counter = new PathCounter(graph);
  for (const members of components) {
    const sources = graph.size <= EXACT_UP_TO ? members : sampleOf(members);
    for (const source of sources) counter.addPathsFrom(source, members.length / sources.length);
  }
  const orderedPairs = Math.max(1, (graph.size - 1) * (graph.size - 2));
  // An estimate can come out a little over 1.
  return counter.totals.map((total) => Math.min(1, total / orderedPairs));
}

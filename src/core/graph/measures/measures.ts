// Computes graph measures for notes. The notes are numbered and packed into an `Adjacency`, and each algorithm runs on
// first use. Community detection uses graphology. PageRank and betweenness are implemented here because graphology's
// are too slow for large vaults; tests check that the results match.
import { cached } from "../../../common/collections.ts";
import { collectGarbage } from "../../../common/garbage.ts";
import type { GraphMeasures } from "../../../common/shapes.ts";
import type { GraphNote, NoteNetwork } from "../note-network.ts";
import { Adjacency } from "./adjacency.ts";
import { betweenness, EXACT_UP_TO } from "./betweenness.ts";
import { communities } from "./communities.ts";
import { pageRank } from "./pagerank.ts";

export type Measure = keyof GraphMeasures;

export const MEASURES: Measure[] = ["pagerank", "betweenness", "community", "component"];

/** Rounds away floating-point noise, so that notes with equal scores compare as equal. */
const rounded = (value: number): number => Number(value.toPrecision(10));

/** Returns each node's group number. Groups are numbered from 1, largest first, and ties keep their order. */
function numbered(groups: number[][], size: number): Int32Array {
  const numbers = new Int32Array(size);
  for (const [index, group] of groups.toSorted((a, b) => b.length - a.length).entries())
    for (const node of group) numbers[node] = index + 1;
  return numbers;
}

/** Lazily computes graph measures for the given notes, using only the links between them. */
export class Measures {
  private readonly numberOf: Map<GraphNote, number>;
  private readonly directed: Adjacency;
  private cachedUndirected: Adjacency | undefined;
  private readonly values = new Map<Measure, ArrayLike<number>>();

  constructor(
    readonly network: NoteNetwork,
    readonly notes: GraphNote[],
  ) {
    this.numberOf = new Map(notes.map((note, index) => [note, index]));
    const targetsOf = (note: GraphNote): number[] =>
      network
        .targetsOf(note)
        .map((target) => this.numberOf.get(target))
        .filter((number) => number !== undefined);
    this.directed = new Adjacency(notes.map(targetsOf));
  }

  get isBetweennessExact(): boolean {
    return this.directed.size <= EXACT_UP_TO;
  }

  /** Returns the notes in this graph that link to `note` or that `note` links to. */
  neighboursOf(note: GraphNote): GraphNote[] {
    return Array.from(this.undirected.of(this.numberOf.get(note) ?? 0)).flatMap((node) => this.notes[node] ?? []);
  }

  of(note: GraphNote, measure: Measure): number {
    return cached(this.values, measure, () => this.compute(measure))[this.numberOf.get(note) ?? -1] ?? 0;
  }

  private get undirected(): Adjacency {
    this.cachedUndirected ??= this.directed.undirected();
    return this.cachedUndirected;
  }

  private compute(measure: Measure): ArrayLike<number> {
    if (measure === "pagerank") return pageRank(this.directed).map(rounded);
    const graph = this.undirected;
    if (measure === "betweenness") return betweenness(graph, graph.components()).map(rounded);
    if (measure === "component") return numbered(graph.components(), graph.size);
    // graphology's copy of a large graph takes hundreds of MiB, so collect garbage before and after it.
    collectGarbage();
    const groups = communities(graph);
    collectGarbage();
    return numbered(groups, graph.size);
  }
}

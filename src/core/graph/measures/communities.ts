import { groupBy } from "../../../common/collections.ts";
import type { Adjacency } from "./adjacency.ts";

/** Detects communities (densely connected groups of nodes) with the Louvain method. */
export function communities(undirected: Adjacency): number[][] {
  const { UndirectedGraph }: typeof import("graphology") = require("graphology");
  const louvain: typeof import("graphology-communities-louvain").default = require("graphology-communities-louvain");
  const nodes = Array.from({ length: undirected.size }, (_, node) => node);
  const keys = nodes.map(String);
  const graph = new UndirectedGraph();
  for (const key of keys) graph.addNode(key);
  let edges = 0;
  for (const node of nodes)
    for (const other of undirected.of(node)) if (other > node) graph.addEdgeWithKey(edges++, keys[node], keys[other]);
  // Disabling the random walk visits nodes in order, which makes the result deterministic.
  const found = louvain(graph, { randomWalk: false, getEdgeWeight: null });
  return [...groupBy(nodes, (node) => found[node]).values()];
}

import fc from "fast-check";
import { DirectedGraph, UndirectedGraph } from "graphology";
import theirBetweenness from "graphology-metrics/centrality/betweenness";
import theirPageRank from "graphology-metrics/centrality/pagerank";
import { expect, test } from "vitest";
import { Adjacency } from "../../../src/core/graph/measures/adjacency.ts";
import { betweenness, EXACT_UP_TO } from "../../../src/core/graph/measures/betweenness.ts";
import { pageRank } from "../../../src/core/graph/measures/pagerank.ts";
import { holdsFor } from "../../support/properties.js";

/** For each node, the others that it leads to. Some lead nowhere, and some stand alone. */
const graphs = fc
  .integer({ min: 1, max: 40 })
  .chain((size) =>
    fc
      .array(fc.uniqueArray(fc.nat(size - 1), { maxLength: Math.min(size, 4) }), { minLength: size, maxLength: size })
      .map((lists) => lists.map((list, node) => list.filter((other) => other !== node))),
  );

function filled(graph, lists) {
  for (const node of lists.keys()) graph.addNode(node);
  for (const [node, list] of lists.entries()) for (const other of list) graph.mergeEdge(node, other);
  return graph;
}

function ourBetweenness(lists) {
  const graph = new Adjacency(lists).undirected();
  return betweenness(graph, graph.components());
}

test("PageRank is graphology's", () =>
  holdsFor(graphs, (lists) => {
    const theirs = theirPageRank(filled(new DirectedGraph(), lists), { tolerance: 1e-13, maxIterations: 1000 });
    for (const [node, rank] of pageRank(new Adjacency(lists)).entries()) expect(rank).toBeCloseTo(theirs[node], 9);
  }));

test("betweenness is graphology's", () =>
  holdsFor(graphs, (lists) => {
    const theirs = theirBetweenness(filled(new UndirectedGraph(), lists), { getEdgeWeight: null });
    for (const [node, share] of ourBetweenness(lists).entries()) expect(share).toBeCloseTo(theirs[node], 12);
  }));

const chain = (size) => Array.from({ length: size }, (_, node) => (node + 1 < size ? [node + 1] : []));
const shareInChain = (size, node) => (2 * node * (size - 1 - node)) / ((size - 1) * (size - 2));

test("betweenness is exact up to its limit, and a close estimate beyond it", () => {
  expect(ourBetweenness(chain(EXACT_UP_TO))[500]).toBeCloseTo(shareInChain(EXACT_UP_TO, 500), 12);
  const error = Math.abs(ourBetweenness(chain(EXACT_UP_TO + 1))[500] - shareInChain(EXACT_UP_TO + 1, 500));
  expect(error).toBeGreaterThan(1e-9);
  expect(error).toBeLessThan(0.005);
});

test("a small component of a large graph is measured in full", () => {
  const lists = [...chain(3000), [3001], [3002], []];
  expect(ourBetweenness(lists)[3001]).toBeCloseTo(2 / (3002 * 3001), 15);
});

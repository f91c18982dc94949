import type { GraphData } from "../common/shapes.ts";
import type { Lines } from "./grid.ts";
import { oneLine } from "./safe-text.ts";

/** Escapes a Mermaid label. Labels may be parsed as HTML or Markdown, so punctuation becomes numeric references. */
const label = (name: string): string =>
  oneLine(name).replace(/[!-&*+:-@[-`{-~]|^-|(?<=^\d+)[.)]/g, (character) => `#${character.charCodeAt(0)};`);

export function* mermaid({ nodes, edges }: GraphData): Lines {
  const ids = new Map(nodes.map(({ path }, index) => [path, `n${index}`]));
  yield "flowchart LR";
  for (const { path, name } of nodes) yield `  ${ids.get(path)}["${label(name)}"]`;
  for (const { source, target, properties } of edges) {
    const keys = label(properties.join(", ")).trim();
    yield `  ${ids.get(source)} -->${keys && `|"${keys}"|`} ${ids.get(target)}`;
  }
  for (const { path, exists } of nodes) if (!exists) yield `  style ${ids.get(path)} stroke-dasharray:4`;
}

/** Mermaid's default `maxEdges` and `maxTextSize` limits. A diagram's own source cannot override them. */
const MAX_EDGES = 500;
const MAX_CHARACTERS = 50_000;

/** Returns a warning if the graph exceeds Mermaid's default limits. */
export function mermaidWarning(graph: GraphData): string | undefined {
  const refusal = (limit: number, count: number, unit: string): string | undefined =>
    count > limit
      ? `Mermaid draws at most ${limit} ${unit}, and this graph has ${count}. Choose fewer notes, or use --format dot or html.`
      : undefined;
  return (
    refusal(MAX_EDGES, graph.edges.length, "edges") ??
    refusal(MAX_CHARACTERS, [...mermaid(graph)].join("\n").length, "characters")
  );
}

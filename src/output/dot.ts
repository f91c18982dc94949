import type { GraphData } from "../common/shapes.ts";
import type { Lines } from "./grid.ts";
import { oneLine } from "./safe-text.ts";

const quoted = (text: string): string => `"${text.replace(/["\\]/g, "\\$&")}"`;
/** Two paths that differ in a control character must stay two nodes. */
const id = (path: string): string => quoted(path.replace(/\p{Cc}/gu, encodeURIComponent));

export function* dot({ nodes, edges }: GraphData): Lines {
  yield "digraph vault {";
  // Graphviz reads character references in labels.
  for (const { path, name } of nodes) yield `  ${id(path)} [label=${quoted(oneLine(name).replaceAll("&", "&amp;"))}];`;
  for (const { source, target, count } of edges)
    yield `  ${id(source)} -> ${id(target)}${count > 1 ? ` [weight=${count}]` : ""};`;
  yield "}";
}

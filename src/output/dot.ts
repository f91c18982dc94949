import type { GraphData } from "../common/shapes.ts";
import type { Lines } from "./grid.ts";
import { oneLine } from "./safe-text.ts";

const quoted = (text: string): string => `"${text.replace(/["\\]/g, "\\$&")}"`;
/** Two paths that differ in a control character must stay two nodes. */
const id = (path: string): string => quoted(path.replace(/\p{Cc}/gu, encodeURIComponent));

/** Graphviz reads character references in labels. */
const label = (text: string): string => `label=${quoted(oneLine(text).replaceAll("&", "&amp;"))}`;

export function* dot({ nodes, edges }: GraphData): Lines {
  yield "digraph vault {";
  for (const { path, name, exists } of nodes) yield `  ${id(path)} [${label(name)}${exists ? "" : ", style=dashed"}];`;
  for (const { source, target, count, properties } of edges) {
    const attributes = count > 1 ? [`weight=${count}`] : [];
    if (properties.length > 0) attributes.push(label(properties.join(", ")));
    yield `  ${id(source)} -> ${id(target)}${attributes.length > 0 ? ` [${attributes.join(", ")}]` : ""};`;
  }
  yield "}";
}

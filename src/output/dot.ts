import type { GraphData } from "../common/shapes.ts";
import type { Lines } from "./grid.ts";
import { oneLine } from "./safe-text.ts";

const quoted = (text: string): string => `"${text.replace(/["\\]/g, "\\$&")}"`;
/** A node id. Control characters are percent-encoded, so that paths which differ only in them stay distinct. */
const id = (path: string): string => quoted(path.replace(/\p{Cc}/gu, encodeURIComponent));

/** A label attribute. `&` is escaped, since Graphviz decodes HTML entities in labels. */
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

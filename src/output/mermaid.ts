import type { GraphData } from "../common/shapes.ts";
import type { Lines } from "./grid.ts";
import { oneLine } from "./safe-text.ts";

/** A label is HTML and may be Markdown, so ASCII punctuation goes in as Mermaid's numeric references. */
const label = (name: string): string =>
  oneLine(name).replace(/[!-&*+:-@[-`{-~]|^-|(?<=^\d+)[.)]/g, (character) => `#${character.charCodeAt(0)};`);

export function* mermaid({ nodes, edges }: GraphData): Lines {
  const ids = new Map(nodes.map(({ path }, index) => [path, `n${index}`]));
  yield "flowchart LR";
  for (const { path, name } of nodes) yield `  ${ids.get(path)}["${label(name)}"]`;
  for (const { source, target } of edges) yield `  ${ids.get(source)} --> ${ids.get(target)}`;
}

import { applyEdits, sortEdits } from "../../common/edits.ts";
import type { LinkGraph } from "../../core/graph/link-graph.ts";
import type { Note } from "../../core/vault/note.ts";
import { htmlAddressEdits } from "../embedded-text.ts";
import { footnoteCallRemovals } from "../footnotes.ts";
import { relinkEdits } from "../links.ts";
import { scannedText } from "../scanned-text.ts";

/**
 * Rewrites the links in a task or field copied from `from`, so that they resolve to the same files in the query's note.
 */
export function movedText(graph: LinkGraph, text: string, from: Note, holder: Note): string {
  if (from === holder || !/[[<]/.test(text)) return text;
  const source = scannedText(from, text);
  const links = source.spans.links.flatMap((span) => relinkEdits(graph, text, span, from, holder));
  const inHtml = htmlAddressEdits(graph, source, { start: 0, end: text.length }, holder);
  return applyEdits(text, sortEdits([...links, ...inHtml, ...footnoteCallRemovals(source)]));
}

import { edited, ordered } from "../../common/edits.ts";
import type { LinkGraph } from "../../core/graph/link-graph.ts";
import type { Note } from "../../core/vault/note.ts";
import { readdressedHtml } from "../embedded-text.ts";
import { footnoteCallRemovals } from "../footnotes.ts";
import { relinked } from "../links.ts";
import { scannedText } from "../scanned-text.ts";

/** Rewrites the text of a task or a field, so that its links lead to the same files from the note that holds the query. */
export function movedText(graph: LinkGraph, text: string, from: Note, holder: Note): string {
  if (from === holder || !/[[<]/.test(text)) return text;
  const source = scannedText(from, text);
  const links = source.spans.links.flatMap((span) => relinked(graph, text, span, from, holder));
  const inHtml = readdressedHtml(graph, source, { start: 0, end: text.length }, holder);
  return edited(text, ordered([...links, ...inHtml, ...footnoteCallRemovals(source)]));
}

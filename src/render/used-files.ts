import { edited, ordered, type Range, removal } from "../common/edits.ts";
import { scalarsOf } from "../common/json.ts";
import type { LinkGraph } from "../graph/link-graph.ts";
import { DOT } from "../kernel/codes.ts";
import { htmlAddresses } from "../markdown/html-addresses.ts";
import { markdownLink } from "../markdown/links.ts";
import type { VaultFile } from "../vault/file.ts";
import { Note } from "../vault/note.ts";
import { type ScannedText, scannedNote } from "./scanned-text.ts";

export const isAttachment = (file: VaultFile | undefined): file is VaultFile => !!file && !(file instanceof Note);

/** The file that the value of an `href` or a `src` names. */
export function fileAtAddress(graph: LinkGraph, address: string, from: Note): VaultFile | undefined {
  const link = markdownLink(address, "", false, 0, false);
  return link && graph.resolve(link, from);
}

/** As in `<img src="map.png">`, but not within code or a comment. */
export function filesInHtml(graph: LinkGraph, { note, text, spans }: ScannedText, range: Range): VaultFile[] {
  if (!/(?:src|href|poster)=(?!["']?https?:)/i.test(text.slice(range.start, range.end))) return [];
  const hidden = [...spans.comments, ...spans.code, ...spans.fences].filter(({ start }) => start < range.end);
  const shown = edited(text, ordered(hidden.filter(({ end }) => end > range.start).map(removal)), range);
  return htmlAddresses(Buffer.from(shown.replace(/<!--.*?(?:-->|$)|%%.*?%%/gs, "")), 0)
    .map((address) => fileAtAddress(graph, address, note))
    .filter(isAttachment);
}

/** What the body links to or shows, outside comments. */
export function filesInText(graph: LinkGraph, note: Note): VaultFile[] {
  const shown = note.review.links.filter(({ inComment }) => !inComment);
  const linked = shown.map((link) => graph.resolve(link, note)).filter(isAttachment);
  const { bytes, bodyStart } = note.source();
  if (!htmlAddresses(bytes, bodyStart).some((address) => fileAtAddress(graph, address, note))) return linked;
  const source = scannedNote(note);
  return linked.concat(filesInHtml(graph, source, { start: source.bodyStart, end: source.text.length }));
}

/** As in `cover: "[[map.png]]"` and `cover: map.png`. */
export function filesInProperties(graph: LinkGraph, note: Note): VaultFile[] {
  // An attachment's name has a dot. Most frontmatter has none, and need not be parsed.
  const { bytes, bodyStart } = note.source();
  if (bytes.lastIndexOf(DOT, bodyStart) < 0) return [];
  const texts = scalarsOf(note.properties).filter((value) => typeof value === "string" && value.includes("."));
  return [
    ...note.links.filter(({ kind }) => kind === "property").map((link) => graph.resolve(link, note)),
    ...texts.map((text) => graph.resolver.resolve(String(text), note)),
  ].filter(isAttachment);
}

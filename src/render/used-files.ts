// The ways in which a note uses an attachment.
import type { Range } from "../common/edits.ts";
import { scalarsOf } from "../common/json.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import { DOT } from "../core/kernel/codes.ts";
import type { HtmlTag } from "../core/markdown/facts.ts";
import { addressesOf } from "../core/markdown/html-tags.ts";
import { markdownLink } from "../core/markdown/links.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import { type ScannedText, shownIn } from "./scanned-text.ts";

export const isAttachment = (file: VaultFile | undefined): file is VaultFile => !!file && !(file instanceof Note);

/** The file that the value of an `href` or a `src` names. */
export function fileAtAddress(graph: LinkGraph, address: string, from: Note): VaultFile | undefined {
  const link = markdownLink(address, "", false, 0, false);
  return link && graph.resolve(link, from);
}

/** As in `<img src="map.png">`. */
export const filesInTags = (graph: LinkGraph, tags: HtmlTag[], note: Note): VaultFile[] =>
  tags
    .flatMap(addressesOf)
    .map(({ value }) => fileAtAddress(graph, value, note))
    .filter(isAttachment);

export const filesInHtml = (graph: LinkGraph, source: ScannedText, range: Range): VaultFile[] =>
  filesInTags(graph, shownIn(source, source.spans.htmlTags, range), source.note);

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

// Finds the attachments that a note uses in its HTML and properties.
import type { Range } from "../common/edits.ts";
import { scalarsOf } from "../common/json.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import { DOT } from "../core/kernel/codes.ts";
import type { HtmlTag, Link } from "../core/markdown/facts.ts";
import { addressesOf } from "../core/markdown/html-tags.ts";
import { markdownLink } from "../core/markdown/links.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import { type ScannedText, shownIn } from "./scanned-text.ts";

export const isAttachment = (file: VaultFile | undefined): file is VaultFile => !!file && !(file instanceof Note);

export const linkToAddress = (address: string): Link | undefined => markdownLink(address, "", false, 0, false);

/** Resolves the value of an `href` or `src` attribute to a vault file. */
export function fileAtAddress(graph: LinkGraph, address: string, from: Note): VaultFile | undefined {
  const link = linkToAddress(address);
  return link && graph.resolve(link, from);
}

/** Returns the addresses in HTML tags as links, such as that of `<img src="map.png">`. */
export const linksInTags = (tags: HtmlTag[]): Link[] =>
  tags.flatMap(addressesOf).flatMap(({ value }) => linkToAddress(value) ?? []);

export const attachmentsAt = (graph: LinkGraph, links: Link[], from: VaultFile): VaultFile[] =>
  links.map((link) => graph.resolve(link, from)).filter(isAttachment);

export const filesInHtml = (graph: LinkGraph, source: ScannedText, range: Range): VaultFile[] =>
  attachmentsAt(graph, linksInTags(shownIn(source, source.spans.htmlTags, range)), source.note);

/** Returns the attachments that properties refer to, such as `cover: "[[map.png]]"` or `cover: map.png`. */
export function filesInProperties(graph: LinkGraph, note: Note): VaultFile[] {
  // Every attachment name contains a dot, so skip parsing frontmatter that has none.
  const { bytes, bodyStart } = note.source();
  if (bytes.lastIndexOf(DOT, bodyStart) < 0) return [];
  const texts = scalarsOf(note.properties).filter((value) => typeof value === "string" && value.includes("."));
  return [
    ...note.reviewedLinks.filter(({ kind }) => kind === "property").map((link) => graph.resolve(link, note)),
    ...texts.map((text) => graph.resolver.resolve(String(text), note)),
  ].filter(isAttachment);
}

import { scalarsOf } from "../common/json.ts";
import type { Finding } from "../common/shapes.ts";
import { fold } from "../common/text.ts";
import type { LinkGraph } from "../graph/link-graph.ts";
import { markdownLink } from "../markdown/links.ts";
import type { VaultFile } from "../vault/file.ts";
import { Needle } from "../vault/needle.ts";
import { Note } from "../vault/note.ts";
import { fileNameOf } from "../vault/paths.ts";
import { finding } from "./finding.ts";

/** Files that are opened by themselves, or that a site or a tool finds by name: nothing is meant to link to them. */
const STANDS_ALONE = /^[^.]*$|^favicon|\.(?:canvas|base|css|js|json|toml|ya?ml|lock)$/i;
const HTML_ADDRESS = /\b(?:src|href|poster)\s*=\s*(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/gi;

/** File names in HTML attributes and in properties such as `cover: map.png`, which are uses though not links. */
function namesUsedBy(note: Note, attributes: Needle[]): string[] {
  const values = scalarsOf(note.properties).filter((value) => typeof value === "string");
  const matches = attributes.some((needle) => note.mayContain(needle)) ? [...note.text().matchAll(HTML_ADDRESS)] : [];
  const addresses = matches.flatMap(([, ...forms]) => markdownLink(forms.join(""), "", false, 0, false)?.target ?? []);
  return [...values, ...addresses].filter((text) => text.includes(".")).map((text) => fold(fileNameOf(text)));
}

export function unusedAttachments(graph: LinkGraph, files: VaultFile[]): Finding[] {
  const unlinked = files.filter(
    (file) => !(file instanceof Note) && !STANDS_ALONE.test(file.fileName) && graph.sourcesOf(file).length === 0,
  );
  if (unlinked.length === 0) return [];
  const attributes = ["src", "href", "poster"].map((name) => new Needle(name));
  const used = new Set(graph.vault.notes.flatMap((note) => namesUsedBy(note, attributes)));
  return unlinked
    .filter((file) => !used.has(fold(file.fileName)))
    .map(({ path }) => finding("unused-attachment", path, null, "nothing links to this file"));
}

import type { Link } from "../markdown/facts.ts";
import type { VaultFile } from "../vault/file.ts";
import { Note } from "../vault/note.ts";
import type { LinkGraph } from "./link-graph.ts";

export const ORPHAN_KINDS = ["isolated", "unlinked", "deadend"] as const;
export type OrphanKind = (typeof ORPHAN_KINDS)[number];

/** Whether a link is a way out of its note. A missing picture is none; a note that is yet to be written is. */
const leadsOut = (link: Link, source: VaultFile, file: VaultFile | undefined): boolean =>
  file ? file !== source && file instanceof Note : !link.embed;

export function orphansAmong(graph: LinkGraph, notes: Note[], kind: OrphanKind): Note[] {
  if (kind === "deadend")
    return notes.filter((note) => !note.links.some((link) => leadsOut(link, note, graph.resolve(link, note))));
  const connected = new Set<VaultFile>();
  for (const source of graph.vault.files) {
    let hasWayOut = false;
    for (const link of source.links) {
      const file = graph.resolve(link, source);
      if (file && file !== source) connected.add(file);
      hasWayOut ||= leadsOut(link, source, file);
    }
    if (hasWayOut && kind === "isolated") connected.add(source);
    source.forget();
  }
  return notes.filter((note) => !connected.has(note));
}

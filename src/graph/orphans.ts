import type { VaultFile } from "../vault/file.ts";
import { Note } from "../vault/note.ts";
import type { LinkGraph } from "./link-graph.ts";

export const ORPHAN_KINDS = ["isolated", "unlinked", "deadend"] as const;
export type OrphanKind = (typeof ORPHAN_KINDS)[number];

/** A missing picture is no way out of a note; a note that is yet to be written is. */
function leadsOut(graph: LinkGraph, note: Note): boolean {
  return note.links.some((link) => {
    const file = graph.resolve(link, note);
    return file ? file instanceof Note && file !== note : !link.embed;
  });
}

export function orphansAmong(graph: LinkGraph, notes: Note[], kind: OrphanKind): Note[] {
  const linked = new Set<VaultFile>();
  if (kind !== "deadend")
    for (const source of graph.vault.files) for (const file of graph.destinationsOf(source)) linked.add(file);
  return notes.filter((note) => !linked.has(note) && (kind === "unlinked" || !leadsOut(graph, note)));
}

import type { VaultFile } from "../vault/file.ts";
import { Note } from "../vault/note.ts";
import type { LinkGraph } from "./link-graph.ts";

export const ORPHAN_KINDS = ["isolated", "unlinked", "deadend"] as const;
export type OrphanKind = (typeof ORPHAN_KINDS)[number];

/** A missing picture is no way out of a note; a note that is yet to be written is. */
const leadsOut = (graph: LinkGraph, note: Note): boolean =>
  graph.destinationsOf(note).some((file) => file instanceof Note) ||
  graph.unresolvedOf(note).some(({ embed }) => !embed);

export function orphansAmong(graph: LinkGraph, notes: Note[], kind: OrphanKind): Note[] {
  if (kind === "deadend") return notes.filter((note) => !leadsOut(graph, note));
  const connected = new Set<VaultFile>();
  for (const source of graph.vault.files) {
    for (const file of graph.destinationsOf(source)) connected.add(file);
    if (kind === "isolated" && source instanceof Note && leadsOut(graph, source)) connected.add(source);
    source.forget();
  }
  return notes.filter((note) => !connected.has(note));
}

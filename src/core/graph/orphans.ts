import type { Link } from "../markdown/facts.ts";
import type { VaultFile } from "../vault/file.ts";
import { Note } from "../vault/note.ts";
import type { LinkGraph } from "./link-graph.ts";

export const ORPHAN_KINDS = ["isolated", "unlinked", "deadend"] as const;
export type OrphanKind = (typeof ORPHAN_KINDS)[number];

/** True if the link points to another note, even one that does not exist yet. A missing embed does not count. */
function leadsOut(graph: LinkGraph, link: Link, source: VaultFile): boolean {
  const file = graph.resolve(link, source);
  return file ? file !== source && file instanceof Note : !link.embed && graph.isUnresolved(link, source);
}

export function orphansAmong(graph: LinkGraph, notes: Note[], kind: OrphanKind): Note[] {
  const isUnlinked = (note: Note): boolean => graph.sourcesOf(note).length === 0;
  const isDeadEnd = (note: Note): boolean => !note.links.some((link) => leadsOut(graph, link, note));
  const isIsolated = (note: Note): boolean => isUnlinked(note) && isDeadEnd(note);
  return notes.filter({ isolated: isIsolated, unlinked: isUnlinked, deadend: isDeadEnd }[kind]);
}

import type { Link } from "../markdown/facts.ts";
import type { VaultFile } from "../vault/file.ts";
import { Note } from "../vault/note.ts";
import type { LinkGraph } from "./link-graph.ts";

export const ORPHAN_KINDS = ["isolated", "unlinked", "deadend"] as const;
export type OrphanKind = (typeof ORPHAN_KINDS)[number];

/** Whether a link is a way out of its note. A missing picture is none; a note that is yet to be written is. */
const leadsOut = (link: Link, source: VaultFile, file: VaultFile | undefined): boolean =>
  file ? file !== source && file instanceof Note : !link.embed;

const hasWayOut = (graph: LinkGraph, note: VaultFile): boolean =>
  note.links.some((link) => leadsOut(link, note, graph.resolve(link, note)));

export function orphansAmong(graph: LinkGraph, notes: Note[], kind: OrphanKind): Note[] {
  const isUnlinked = (note: Note): boolean => graph.sourcesOf(note).length === 0;
  const isDeadEnd = (note: Note): boolean => !hasWayOut(graph, note);
  const isIsolated = (note: Note): boolean => isUnlinked(note) && isDeadEnd(note);
  return notes.filter({ isolated: isIsolated, unlinked: isUnlinked, deadend: isDeadEnd }[kind]);
}

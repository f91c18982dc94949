import { append, distinct } from "../../common/collections.ts";
import type { LinkGraph } from "../../core/graph/link-graph.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import { Note } from "../../core/vault/note.ts";

/** The files that link to it or that it links to. */
export const neighboursOf = (graph: LinkGraph, file: VaultFile): VaultFile[] =>
  distinct(graph.targetsOf(file).concat(graph.sourcesOf(file)));

export interface SharedLinks {
  /** From 0 towards 1. */
  likeness(note: Note): number;
  /** The most telling first. */
  via(note: Note): Note[];
}

/**
 * Which other notes these neighbours of a subject have. As in the Adamic-Adar index, a neighbour tells the less the more
 * neighbours it has itself.
 */
export function sharedLinks(graph: LinkGraph, neighbours: Note[]): SharedLinks {
  const bridges = neighbours
    .map((note) => {
      const others = neighboursOf(graph, note);
      return { note, others, weight: 1 / Math.log(Math.max(2, others.length)) };
    })
    .sort((a, b) => b.weight - a.weight);
  const byNote = new Map<VaultFile, typeof bridges>();
  for (const bridge of bridges)
    for (const other of bridge.others) if (other instanceof Note) append(byNote, other, bridge);
  const sumOf = (some: typeof bridges): number => some.reduce((sum, { weight }) => sum + weight, 0);
  // The 1 keeps a subject's only link, to an index that everything links to, from counting as complete likeness.
  const most = sumOf(bridges) + 1;
  return {
    likeness: (note) => sumOf(byNote.get(note) ?? []) / most,
    via: (note) => byNote.get(note)?.map((bridge) => bridge.note) ?? [],
  };
}

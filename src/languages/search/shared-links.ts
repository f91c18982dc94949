import { append, distinct } from "../../common/collections.ts";
import type { LinkGraph } from "../../core/graph/link-graph.ts";
import type { VaultFile } from "../../core/vault/file.ts";
import { Note } from "../../core/vault/note.ts";

/** Returns the files that link to `file` or that `file` links to. */
export const neighboursOf = (graph: LinkGraph, file: VaultFile): VaultFile[] =>
  distinct(graph.targetsOf(file).concat(graph.sourcesOf(file)));

export interface SharedLinks {
  /** Returns a note's similarity to the subject by shared links, from 0 up to 1. */
  similarity(note: Note): number;
  /** Returns the neighbours that a note shares with the subject, most significant first. */
  via(note: Note): Note[];
}

/**
 * Scores notes by the neighbours that they share with a subject. As in the Adamic-Adar index, a neighbour with many
 * links of its own counts for less.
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
  // Add 1 so that sharing a single link, such as one to a common index note, is not a perfect score.
  const max = sumOf(bridges) + 1;
  return {
    similarity: (note) => sumOf(byNote.get(note) ?? []) / max,
    via: (note) => byNote.get(note)?.map((bridge) => bridge.note) ?? [],
  };
}

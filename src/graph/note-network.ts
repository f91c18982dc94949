import { append, distinct } from "../common/collections.ts";
import type { GraphEdge, GraphNode } from "../common/shapes.ts";
import { compareText } from "../common/text.ts";
import { Note } from "../vault/note.ts";
import type { LinkGraph } from "./link-graph.ts";

export const DIRECTIONS = ["out", "in", "both"] as const;
export type Direction = (typeof DIRECTIONS)[number];

/** For each note reached, the note from which it was first reached; nothing for the start. */
export type Reach = Map<Note, Note | undefined>;

const byPath = (a: Note, b: Note): number => compareText(a.path, b.path);

/** The links between notes, with attachments, canvases and links of a note to itself left out. */
export class NoteNetwork {
  private readonly outgoing = new Map<Note, Map<Note, number>>();
  private readonly incoming = new Map<Note, Note[]>();

  constructor(graph: LinkGraph) {
    for (const source of graph.vault.linkable) {
      if (!(source instanceof Note)) continue;
      const counts = new Map<Note, number>();
      for (const target of graph.destinationsOf(source))
        if (target instanceof Note) counts.set(target, (counts.get(target) ?? 0) + 1);
      for (const target of counts.keys()) append(this.incoming, target, source);
      this.outgoing.set(source, counts);
    }
  }

  node(note: Note): GraphNode {
    return {
      path: note.path,
      name: note.name,
      incoming: this.incoming.get(note)?.length ?? 0,
      outgoing: this.outgoing.get(note)?.size ?? 0,
    };
  }

  links(source: Note, target: Note): boolean {
    return this.outgoing.get(source)?.has(target) ?? false;
  }

  edgesAmong(notes: Note[]): GraphEdge[] {
    const shown = new Set(notes);
    const edges: GraphEdge[] = [];
    for (const source of notes) {
      const counts = this.outgoing.get(source) ?? new Map<Note, number>();
      for (const target of [...counts.keys()].sort(byPath)) {
        if (shown.has(target)) edges.push({ source: source.path, target: target.path, count: counts.get(target) ?? 0 });
      }
    }
    return edges;
  }

  /** Breadth first and in path order, so each note is reached by a shortest route, and always the same one. */
  reach(start: Note, direction: Direction, depth: number, mayEnter: (note: Note) => boolean): Reach {
    const reached: Reach = new Map([[start, undefined]]);
    let frontier = [start];
    for (let level = 0; level < depth && frontier.length > 0; level++) {
      frontier = frontier.flatMap((from) => {
        const found = this.neighbours(from, direction).filter((note) => !reached.has(note) && mayEnter(note));
        for (const note of found) reached.set(note, from);
        return found;
      });
    }
    return reached;
  }

  /** The sizes of the groups of notes that links join, largest first. */
  clusterSizes(notes: Note[]): number[] {
    const left = new Set(notes);
    const sizes: number[] = [];
    for (const note of left) {
      const cluster = this.reach(note, "both", Infinity, (other) => left.has(other));
      for (const member of cluster.keys()) left.delete(member);
      sizes.push(cluster.size);
    }
    return sizes.sort((a, b) => b - a);
  }

  private neighbours(note: Note, direction: Direction): Note[] {
    const targets = direction === "in" ? [] : [...(this.outgoing.get(note)?.keys() ?? [])];
    return distinct(direction === "out" ? targets : targets.concat(this.incoming.get(note) ?? [])).sort(byPath);
  }
}

/** From the start to `end`; empty if it was not reached. */
export function routeTo(reached: Reach, end: Note): Note[] {
  const route: Note[] = [];
  for (let note = reached.has(end) ? end : undefined; note; note = reached.get(note)) route.push(note);
  return route.reverse();
}

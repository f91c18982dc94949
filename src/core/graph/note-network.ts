import { append, distinct, memoize } from "../../common/collections.ts";
import { compareText } from "../../common/text.ts";
import type { Link } from "../markdown/facts.ts";
import { Note } from "../vault/note.ts";
import type { LinkGraph } from "./link-graph.ts";
import type { UnwrittenNote, UnwrittenNotes } from "./unwritten.ts";

export const DIRECTIONS = ["out", "in", "both"] as const;
export type Direction = (typeof DIRECTIONS)[number];

export type GraphNote = Note | UnwrittenNote;

/** All the links from one note to another. */
export interface Edge {
  source: GraphNote;
  target: GraphNote;
  links: Link[];
}

/**
 * The notes that a breadth-first search reached, nearest first. `from` is the previous note, undefined for the start.
 */
export type Reach = Map<GraphNote, { from: GraphNote | undefined; distance: number }>;

export const byPath = (a: GraphNote, b: GraphNote): number => compareText(a.path, b.path);

/** Returns the distinct names of the properties that contain these links. */
export function propertiesIn(links: Link[]): string[] {
  const keys: string[] = [];
  for (const { key } of links) if (key !== undefined) keys.push(key);
  return distinct(keys);
}

/** The graph of links between notes. Excludes attachments, canvases and self-links. */
export class NoteNetwork {
  /** Each note's links, and a parallel array of their target notes. One array per edge would take far more memory. */
  private readonly outgoing = new Map<GraphNote, { links: Link[]; ends: (GraphNote | undefined)[] }>();
  private readonly incoming = new Map<GraphNote, GraphNote[]>();
  private readonly cachedLinksByTarget = memoize((source: GraphNote) => this.linksByTarget(source));

  /** `linksOf` selects the links to include. Unresolved links are dropped unless `unwritten` is given. */
  constructor(graph: LinkGraph, linksOf: (note: Note) => Link[], unwritten?: UnwrittenNotes) {
    for (const source of graph.vault.linkable) {
      if (!(source instanceof Note)) continue;
      const links = linksOf(source);
      const ends = links.map((link) => {
        const file = graph.resolve(link, source);
        const target: GraphNote | undefined = file instanceof Note ? file : unwritten?.at(link, source);
        return target === source ? undefined : target;
      });
      for (const end of ends) if (end && this.incoming.get(end)?.at(-1) !== source) append(this.incoming, end, source);
      if (links.length > 0) this.outgoing.set(source, { links, ends });
    }
  }

  sourcesOf(note: GraphNote): GraphNote[] {
    return this.incoming.get(note) ?? [];
  }

  targetsOf(note: GraphNote): GraphNote[] {
    return distinct(this.outgoing.get(note)?.ends.filter((end) => end !== undefined) ?? []);
  }

  /** Returns the notes linked with `note` in the given direction, sorted by path. */
  neighbours(note: GraphNote, direction: Direction): GraphNote[] {
    const targets = direction === "in" ? [] : this.targetsOf(note);
    return distinct(direction === "out" ? targets : targets.concat(this.sourcesOf(note))).sort(byPath);
  }

  linksBetween(source: GraphNote, target: GraphNote): Link[] {
    return this.cachedLinksByTarget(source).get(target) ?? [];
  }

  edgesFrom(source: GraphNote, among: Set<GraphNote>): Edge[] {
    const edges: Edge[] = [];
    for (const [target, links] of this.linksByTarget(source))
      if (among.has(target)) edges.push({ source, target, links });
    return edges.sort((a, b) => byPath(a.target, b.target));
  }

  edgesAmong(notes: GraphNote[]): Edge[] {
    const among = new Set(notes);
    return notes.flatMap((source) => this.edgesFrom(source, among));
  }

  /**
   * Searches breadth first from `start`. Neighbours are visited in path order, so the shortest routes are
   * deterministic.
   */
  reach(start: GraphNote, direction: Direction, depth: number, mayEnter: (note: GraphNote) => boolean): Reach {
    const reached: Reach = new Map([[start, { from: undefined, distance: 0 }]]);
    // Iterating a Map also visits entries added during the loop, so the map doubles as the queue.
    for (const [from, { distance }] of reached) {
      if (distance >= depth) break;
      for (const note of this.neighbours(from, direction))
        if (!reached.has(note) && mayEnter(note)) reached.set(note, { from, distance: distance + 1 });
    }
    return reached;
  }

  private linksByTarget(source: GraphNote): Map<GraphNote, Link[]> {
    const { links = [], ends = [] } = this.outgoing.get(source) ?? {};
    const byTarget = new Map<GraphNote, Link[]>();
    links.forEach((link, index) => {
      const end = ends[index];
      if (end) append(byTarget, end, link);
    });
    return byTarget;
  }
}

/** Returns the route from the search's start to `end`, or an empty list if `end` was not reached. */
export function routeTo(reached: Reach, end: GraphNote): GraphNote[] {
  const route: GraphNote[] = [];
  for (let note = reached.has(end) ? end : undefined; note; note = reached.get(note)?.from) route.push(note);
  return route.reverse();
}

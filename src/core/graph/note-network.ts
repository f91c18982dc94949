import { append, distinct } from "../../common/collections.ts";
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

/** The notes that a walk reached, nearest first. `from` is the note before it on the way; the start has none. */
export type Reach = Map<GraphNote, { from: GraphNote | undefined; distance: number }>;

export const byPath = (a: GraphNote, b: GraphNote): number => compareText(a.path, b.path);

/** The keys of the properties that hold the links, each once. */
export const propertiesIn = (links: Link[]): string[] =>
  distinct(links.map(({ key }) => key).filter((key) => key !== undefined));

/** The links between notes, with attachments, canvases and links of a note to itself left out. */
export class NoteNetwork {
  private readonly outgoing = new Map<GraphNote, Map<GraphNote, Link[]>>();
  private readonly incoming = new Map<GraphNote, GraphNote[]>();

  /** `linksOf` gives the links that count. Those that lead nowhere are dropped, unless `unwritten` is given. */
  constructor(graph: LinkGraph, linksOf: (note: Note) => Link[], unwritten?: UnwrittenNotes) {
    for (const source of graph.vault.linkable) {
      if (!(source instanceof Note)) continue;
      const targets = new Map<GraphNote, Link[]>();
      for (const link of linksOf(source)) {
        const file = graph.resolve(link, source);
        const target: GraphNote | undefined = file instanceof Note ? file : unwritten?.at(link, source);
        if (target && target !== source) append(targets, target, link);
      }
      for (const target of targets.keys()) append(this.incoming, target, source);
      if (targets.size > 0) this.outgoing.set(source, targets);
    }
  }

  sourcesOf(note: GraphNote): GraphNote[] {
    return this.incoming.get(note) ?? [];
  }

  targetsOf(note: GraphNote): GraphNote[] {
    return [...(this.outgoing.get(note)?.keys() ?? [])];
  }

  /** In path order. */
  neighbours(note: GraphNote, direction: Direction): GraphNote[] {
    const targets = direction === "in" ? [] : this.targetsOf(note);
    return distinct(direction === "out" ? targets : targets.concat(this.sourcesOf(note))).sort(byPath);
  }

  linksBetween(source: GraphNote, target: GraphNote): Link[] {
    return this.outgoing.get(source)?.get(target) ?? [];
  }

  edgesFrom(source: GraphNote, among: Set<GraphNote>): Edge[] {
    return this.neighbours(source, "out")
      .filter((target) => among.has(target))
      .map((target) => ({ source, target, links: this.linksBetween(source, target) }));
  }

  edgesAmong(notes: GraphNote[]): Edge[] {
    const among = new Set(notes);
    return notes.flatMap((source) => this.edgesFrom(source, among));
  }

  /** Breadth first and in path order, so each note is reached by a shortest route, and always the same one. */
  reach(start: GraphNote, direction: Direction, depth: number, mayEnter: (note: GraphNote) => boolean): Reach {
    const reached: Reach = new Map([[start, { from: undefined, distance: 0 }]]);
    // A loop over a map also visits what is added on the way, so the map serves as the queue.
    for (const [from, { distance }] of reached) {
      if (distance >= depth) break;
      for (const note of this.neighbours(from, direction))
        if (!reached.has(note) && mayEnter(note)) reached.set(note, { from, distance: distance + 1 });
    }
    return reached;
  }
}

/** From the start to `end`; empty if it was not reached. */
export function routeTo(reached: Reach, end: GraphNote): GraphNote[] {
  const route: GraphNote[] = [];
  for (let note = reached.has(end) ? end : undefined; note; note = reached.get(note)?.from) route.push(note);
  return route.reverse();
}

import type { Link } from "../markdown/facts.ts";
import { nameKeyOf } from "../markdown/scan.ts";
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

/** The notes that no link has been seen to connect. Only a link that may name one of them is worth reading. */
class Unconnected {
  private readonly slots = new Map<VaultFile, number>();
  /** How many of the notes have a name key with these last bits. */
  private readonly counts: Int32Array;

  constructor(notes: Note[]) {
    this.counts = new Int32Array(2 ** (32 - Math.clz32(notes.length * 4)));
    for (const note of notes) {
      const slot = nameKeyOf(note.foldedName) & (this.counts.length - 1);
      this.slots.set(note, slot);
      this.counts[slot] = (this.counts[slot] ?? 0) + 1;
    }
  }

  has(file: VaultFile): boolean {
    return this.slots.has(file);
  }

  mayBeNamed(nameKey: number): boolean {
    return this.counts[nameKey & (this.counts.length - 1)] !== 0;
  }

  connect(file: VaultFile): void {
    const slot = this.slots.get(file);
    if (slot === undefined) return;
    this.slots.delete(file);
    this.counts[slot] = (this.counts[slot] ?? 0) - 1;
  }
}

export function orphansAmong(graph: LinkGraph, notes: Note[], kind: OrphanKind): Note[] {
  if (kind === "deadend") return notes.filter((note) => !hasWayOut(graph, note));
  const unconnected = new Unconnected(notes);
  let seen = 0;
  let seeksWayOut = false;
  // A note's first link is nearly always a way out.
  const isWanted = (nameKey: number): boolean => (seen++ === 0 && seeksWayOut) || unconnected.mayBeNamed(nameKey);
  for (const source of graph.vault.files) {
    seen = 0;
    seeksWayOut = kind === "isolated" && unconnected.has(source);
    let foundWayOut = false;
    for (const link of source.linksNamed(isWanted)) {
      const file = graph.resolve(link, source);
      if (file && file !== source) unconnected.connect(file);
      foundWayOut ||= leadsOut(link, source, file);
    }
    if (seeksWayOut && (foundWayOut || (seen > 1 && hasWayOut(graph, source)))) unconnected.connect(source);
    source.forget();
  }
  return notes.filter((note) => unconnected.has(note));
}

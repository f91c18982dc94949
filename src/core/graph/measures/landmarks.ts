// Summarizes graph measures for the user as top-ranked notes, communities and the bridge notes between communities.
import { groupBy } from "../../../common/collections.ts";
import type { GraphNote } from "../note-network.ts";
import type { Measure, Measures } from "./measures.ts";

export interface Community {
  number: number;
  /** The community's notes, most central first. */
  notes: GraphNote[];
}

export interface Bridge {
  note: GraphNote;
  /** Community numbers: the note's own, then the others that it is linked with, most links first. */
  joins: number[];
}

export const highestBy = (measures: Measures, measure: Measure): GraphNote[] =>
  measures.notes.toSorted((a, b) => measures.of(b, measure) - measures.of(a, measure));

/**
 * Returns the communities with at least two notes, largest first. Notes are ranked by their links within the community.
 * PageRank only breaks ties, because it underrates an index note that links to all the others.
 */
export function communitiesOf(measures: Measures): Community[] {
  const numberOf = (note: GraphNote): number => measures.of(note, "community");
  const linksWithin = (note: GraphNote): number =>
    measures.neighboursOf(note).filter((other) => numberOf(other) === numberOf(note)).length;
  const ranked = highestBy(measures, "pagerank")
    .map((note) => ({ note, links: linksWithin(note) }))
    .sort((a, b) => b.links - a.links)
    .map(({ note }) => note);
  return Array.from(groupBy(ranked, numberOf), ([number, notes]) => ({ number, notes }))
    .filter(({ notes }) => notes.length > 1)
    .sort((a, b) => a.number - b.number);
}

/** Returns the notes that are linked with another community, highest betweenness first. */
export function bridgesOf(measures: Measures, limit: number): Bridge[] {
  const bridges: Bridge[] = [];
  for (const note of highestBy(measures, "betweenness")) {
    if (bridges.length === limit || measures.of(note, "betweenness") === 0) break;
    const own = measures.of(note, "community");
    const others = [...groupBy(measures.neighboursOf(note), (other) => measures.of(other, "community"))]
      .filter(([number]) => number !== own)
      .sort(([a, inA], [b, inB]) => inB.length - inA.length || a - b)
      .map(([number]) => number);
    if (others.length > 0) bridges.push({ note, joins: [own, ...others] });
  }
  return bridges;
}

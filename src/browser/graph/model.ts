import type { PageData } from "../../common/graph-page-shape.ts";

export interface Note {
  path: string;
  title: string;
  exists: boolean;
  /** The note's PageRank, scaled so that the average note has 1. */
  rank: number;
  /** The index of the note's community, or undefined if the note has no links. */
  community: number | undefined;
  color: string;
  radius: number;
  /** The neighbours through the links that are currently visible. */
  incoming: Note[];
  outgoing: Note[];
  x: number;
  y: number;
}

export interface Edge {
  source: Note;
  target: Note;
  properties: string[];
}

/** One entry of the legend. */
export interface Group {
  name: string;
  color: string;
  notes: Note[];
}

/** Community colours that are distinguishable on both white and black. */
const COLORS = [
  "#4e8fdc",
  "#f08a24",
  "#3fae6a",
  "#e0557a",
  "#9a72e0",
  "#1fb3b8",
  "#c9a700",
  "#b0714b",
  "#d976cf",
  "#86ad2c",
  "#5661c9",
  "#d9483b",
];
const OTHER_COLOR = "#8b919b";
const NAMED_AFTER = 2;

/** The whole graph, and the subset that is currently visible. */
export class Model {
  /** The visible notes, ordered by PageRank and number of links, highest first. */
  notes: Note[] = [];
  links: Edge[] = [];
  private readonly allNotes: Note[];
  private readonly allLinks: Edge[];
  private readonly communities: Note[][];

  constructor(data: PageData) {
    const notes = data.notes.map(([path, title, pageRank, exists]): Note => {
      const rank = pageRank * data.notes.length;
      const radius = Math.min(26, 1.5 + 3 * Math.sqrt(rank));
      const looks = { community: undefined, color: OTHER_COLOR, radius };
      return { path, title, exists, rank, ...looks, incoming: [], outgoing: [], x: 0, y: 0 };
    });
    this.communities = data.communities.map((members) => members.flatMap((index) => notes[index] ?? []));
    for (const [community, members] of this.communities.entries())
      for (const note of members) Object.assign(note, { community, color: COLORS[community] ?? OTHER_COLOR });
    this.allLinks = data.links.flatMap(([from, to, ...keys]) => {
      const [source, target] = [notes[from], notes[to]];
      return source && target ? { source, target, properties: keys.flatMap((key) => data.properties[key] ?? []) } : [];
    });
    this.allNotes = notes;
    this.showOnly(undefined);
  }

  /** Each property with the number of edges that come from it, most used first. */
  get properties(): [string, number][] {
    const counts = new Map<string, number>();
    for (const { properties } of this.allLinks)
      for (const key of new Set(properties)) counts.set(key, (counts.get(key) ?? 0) + 1);
    return [...counts].sort(([, a], [, b]) => b - a);
  }

  /** The legend: the coloured communities, each named after its most central notes, followed by the remaining notes. */
  get groups(): Group[] {
    const shown = new Set(this.notes);
    const coloured = this.communities.slice(0, COLORS.length).map((members, index) => ({
      name: members
        .slice(0, NAMED_AFTER)
        .map(({ title }) => title)
        .join(" · "),
      color: COLORS[index] ?? OTHER_COLOR,
      notes: members.filter((note) => shown.has(note)),
    }));
    const grey = (name: string, notes: Note[]): Group => ({ name, color: OTHER_COLOR, notes });
    return [
      ...coloured,
      grey(
        "Smaller communities",
        this.notes.filter(({ community = 0 }) => community >= COLORS.length),
      ),
      grey(
        "No links",
        this.notes.filter(({ community }) => community === undefined),
      ),
    ].filter(({ notes }) => notes.length > 0);
  }

  /** Shows only the links from one property and the notes that they connect. `undefined` shows everything. */
  showOnly(property: string | undefined): void {
    this.links = this.allLinks.filter(({ properties }) => property === undefined || properties.includes(property));
    for (const note of this.allNotes) Object.assign(note, { incoming: [], outgoing: [] });
    for (const { source, target } of this.links) {
      source.outgoing.push(target);
      target.incoming.push(source);
    }
    const shown = this.allNotes.filter((note) => property === undefined || degreeOf(note) > 0);
    const usualDegree = Math.max(1, (2 * this.links.length) / shown.length);
    const prominence = (note: Note): number => note.rank + degreeOf(note) / usualDegree;
    this.notes = shown.sort((a, b) => prominence(b) - prominence(a));
  }
}

export const degreeOf = ({ incoming, outgoing }: Note): number => incoming.length + outgoing.length;

import { forceCollide, forceLink, forceManyBody, forceSimulation, forceX, forceY, type Simulation } from "d3-force";
import { degreeOf, type Edge, type Model, type Note } from "./model.ts";

/** Successive turns by this angle never repeat a direction, so a spiral of points fills a disc evenly. */
const GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));
/** The relative strength of a link between two communities. */
const ACROSS = 0.15;
/** The simulation's starting energy after a live update. It is low, so that the notes already placed barely move. */
const ADJUSTING_ALPHA = 0.1;

function onSpiral(turn: number, distance: number): { x: number; y: number } {
  return { x: distance * Math.cos(turn * GOLDEN_ANGLE), y: distance * Math.sin(turn * GOLDEN_ANGLE) };
}

/**
 * Sets the initial positions, one disc for each community. From a random start, the forces would leave communities
 * tangled.
 */
function placeInitially(notes: Note[], spacing: number): void {
  const communities = new Map<number | Note, Note[]>();
  for (const note of notes) {
    const key = note.community ?? note;
    if (!communities.get(key)?.push(note)) communities.set(key, [note]);
  }
  let seated = 0;
  for (const [turn, members] of [...communities.values()].sort((a, b) => b.length - a.length).entries()) {
    const centre = onSpiral(turn, 1.5 * spacing * Math.sqrt(seated + members.length / 2));
    for (const [index, note] of members.entries()) {
      const { x, y } = onSpiral(index, spacing * Math.sqrt(index));
      Object.assign(note, { x: centre.x + x, y: centre.y + y, vx: 0, vy: 0 });
    }
    seated += members.length;
  }
}

/** A link's strength. It is weaker for notes with many links, which would otherwise never settle. */
function strengthOf({ source, target }: Edge): number {
  return (source.community === target.community ? 1 : ACROSS) / Math.min(degreeOf(source), degreeOf(target));
}

/** Starts the force simulation that positions the visible notes. Those among `earlier` start where they were. */
export function layOut({ notes, links }: Model, earlier: Note[] = []): Simulation<Note, Edge> {
  const isLarge = notes.length > 1000;
  const repulsion = (note: Note): number => (isLarge ? -25 : degreeOf(note) > 0 ? -160 : -50);
  placeInitially(notes, isLarge ? 14 : 24);
  const places = new Map(earlier.map(({ path, x, y }) => [path, { x, y }]));
  for (const note of notes) Object.assign(note, places.get(note.path));
  const layout = forceSimulation<Note, Edge>(notes)
    .alpha(earlier.length > 0 ? ADJUSTING_ALPHA : 1)
    .force(
      "links",
      forceLink<Note, Edge>(links)
        .distance(isLarge ? 30 : 50)
        .strength(strengthOf),
    )
    .force(
      "repulsion",
      forceManyBody<Note>()
        .strength(repulsion)
        .theta(isLarge ? 1.5 : 0.9),
    )
    .force("x", forceX().strength(0.04))
    .force("y", forceY().strength(0.06))
    .alphaDecay(isLarge ? 0.06 : 0.04);
  return isLarge
    ? layout
    : layout.force(
        "room",
        forceCollide<Note>(({ radius }) => radius + 3),
      );
}

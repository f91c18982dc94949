import { groupBy } from "../../common/collections.ts";
import {
  type Direction,
  type GraphNote,
  type NoteNetwork,
  propertiesIn,
  type Reach,
} from "../../core/graph/note-network.ts";
import { UnwrittenNote } from "../../core/graph/unwritten.ts";
import { fit, widthOf } from "../fit.ts";
import type { Lines } from "../grid.ts";
import { oneLine } from "../safe-text.ts";
import type { Screen } from "../screen.ts";

/** The minimum width of a path, however deep the tree is indented. */
const MIN_ROOM = 20;

/**
 * A traversal of the link graph from one note. `via` names the properties whose links were followed, and is empty if
 * all links were followed.
 */
export interface Walk {
  network: NoteNetwork;
  reached: Reach;
  direction: Direction;
  via: string[];
}

export const shownPath = (note: GraphNote): string =>
  note instanceof UnwrittenNote ? `${note.path} (unwritten)` : note.path;

function arrow({ network }: Walk, from: GraphNote | undefined, to: GraphNote): string {
  if (!from) return "";
  if (network.linksBetween(from, to).length === 0) return "← ";
  return network.linksBetween(to, from).length === 0 ? "→ " : "↔ ";
}

/** Returns the links behind one step of a traversal, and the note that contains them. */
function linksOfStep({ network, direction }: Walk, from: GraphNote, to: GraphNote) {
  const forward = direction === "in" ? [] : network.linksBetween(from, to);
  return forward.length > 0 ? { holder: from, links: forward } : { holder: to, links: network.linksBetween(to, from) };
}

/** Says where a step's link is written, such as `"up" in France` or `line 12 of Basil`. */
function reasonFor(walk: Walk, from: GraphNote, to: GraphNote): string {
  const { holder, links } = linksOfStep(walk, from, to);
  const keys = propertiesIn(links).map((key) => `"${key}"`);
  return keys.length > 0 ? `${keys.join(", ")} in ${holder.name}` : `line ${links[0]?.line} of ${holder.name}`;
}

function noteLine(lead: string, note: GraphNote, screen: Screen): { text: string; width: number } {
  const path = fit(oneLine(shownPath(note)), Math.max(MIN_ROOM, screen.width - lead.length), "end");
  const painted = note instanceof UnwrittenNote ? screen.dim(path) : screen.file(note.path, path);
  return { text: screen.dim(lead) + painted, width: lead.length + widthOf(path) };
}

/**
 * Draws a shortest path, one note per line. Where each link is written is shown beside the note, or below it on a
 * narrow screen.
 */
export function graphChain(walk: Walk, route: GraphNote[], screen: Screen): Lines {
  const steps = route.map((note, index) => {
    const from = route[index - 1];
    return {
      ...noteLine(arrow(walk, from, note), note, screen),
      reason: from ? oneLine(reasonFor(walk, from, note)) : "",
    };
  });
  const column = steps.slice(1).reduce((widest, { width }) => Math.max(widest, width + 2), 0);
  const fitsBeside = steps.every(({ reason }) => column + widthOf(reason) <= screen.width);
  return steps.flatMap(({ text, width, reason }) => {
    if (reason === "") return [text];
    if (fitsBeside) return [text + " ".repeat(column - width) + screen.dim(reason)];
    return [text, screen.dim(fit(`    ${reason}`, screen.width))];
  });
}

/**
 * Returns the text shown beside a note in the tree: the properties that contain its link and, in a hierarchy, its other
 * parents or children.
 */
function annotationOf(walk: Walk, note: GraphNote): string {
  const { network, reached, direction, via } = walk;
  const from = reached.get(note)?.from;
  const keys = from && via.length !== 1 ? propertiesIn(linksOfStep(walk, from, note).links) : [];
  const isHierarchy = via.length > 0 && direction !== "both";
  const others = isHierarchy ? network.neighbours(note, direction === "in" ? "out" : "in") : [];
  const names = others.filter((other) => other !== from && reached.has(other)).map(({ name }) => name);
  const also = names.length > 0 ? `also ${direction === "in" ? "under" : "above"} ${names.join(", ")}` : "";
  return [keys.join(", "), also].filter(Boolean).join("; ");
}

/** Draws the traversal as a tree, with each note under the one that first reached it. Arrows show link direction. */
export function* graphTree(walk: Walk, screen: Screen): Lines {
  const { reached } = walk;
  const children = groupBy(reached.keys(), (note) => reached.get(note)?.from);
  const pending = (children.get(undefined) ?? []).map((note) => ({ note, margin: "", branch: "" }));
  for (let next = pending.pop(); next; next = pending.pop()) {
    const { note, margin, branch } = next;
    const { text, width } = noteLine(margin + branch + arrow(walk, reached.get(note)?.from, note), note, screen);
    const annotation = oneLine(annotationOf(walk, note));
    const room = screen.width - width - 2;
    yield annotation === "" || room < 4 ? text : `${text}  ${screen.dim(fit(`(${annotation})`, room))}`;
    const indented = margin + (branch === "├─" ? "│ " : " ".repeat(branch.length));
    // Stop indenting at the edge of the screen, or a deep chain's output would grow with the square of its length.
    const inner = indented.length > screen.width - MIN_ROOM - 4 ? `…${indented.slice(3)}` : indented;
    for (const [index, child] of (children.get(note) ?? []).toReversed().entries())
      pending.push({ note: child, margin: inner, branch: index === 0 ? "└─" : "├─" });
  }
}

import type { Answer } from "../answers/answer.ts";
import { chooseNotes } from "../answers/choose.ts";
import { usageError } from "../common/errors.ts";
import { getOwn, type Json } from "../common/json.ts";
import type { Choice } from "../common/options.ts";
import type { GraphNode } from "../common/shapes.ts";
import { findNote } from "../graph/find.ts";
import { type Direction, NoteNetwork, type Reach, routeTo } from "../graph/note-network.ts";
import type { Inquiry } from "../select/inquiry.ts";
import type { Note } from "../vault/note.ts";

export interface GraphOptions extends Choice {
  from: string | undefined;
  to: string | undefined;
  depth: number | undefined;
  direction: Direction | undefined;
}

export interface GraphAnswer {
  network: NoteNetwork;
  answer: Answer<Note, GraphNode>;
  /** How the notes were reached, when `from` was given. */
  reached: Reach | undefined;
}

/** Routes pass through chosen notes only, so an index that links to everything can be left out. */
export async function askGraph(inquiry: Inquiry, options: GraphOptions): Promise<GraphAnswer> {
  const { graph, vault } = inquiry;
  const loose = (["to", "depth", "direction"] as const).find((name) => options[name] !== undefined);
  if (options.from === undefined && loose) throw usageError(`--${loose} needs --from <note>.`);
  const [start, end] = [options.from, options.to].map((name) =>
    name === undefined ? undefined : findNote(graph, name),
  );
  const network = new NoteNetwork(graph);
  let rows = await chooseNotes(inquiry, options);
  let reached: Reach | undefined;
  if (start) {
    const chosen = new Set(rows);
    const found = network.reach(
      start,
      options.direction ?? "both",
      options.depth ?? (end ? Infinity : 1),
      (note) => note === end || chosen.has(note),
    );
    rows = end ? routeTo(found, end) : vault.notes.filter((note) => found.has(note));
    reached = found;
    if (end) inquiry.ifEmpty(() => `No chain of links leads from "${start.name}" to "${end.name}".`);
  }
  const answer: GraphAnswer["answer"] = {
    rows,
    keys: ["path", "name", "incoming", "outgoing"],
    cell: (note, key) => getOwn<Json>(network.node(note), key) ?? null,
    record: (note) => network.node(note),
    fileOf: (note) => note,
  };
  return { network, answer, reached };
}

import { chooseNotes } from "../answers/choose.ts";
import { groupBy } from "../common/collections.ts";
import { usageError } from "../common/errors.ts";
import { getOwn, type Json } from "../common/json.ts";
import type { GraphEdge, GraphNode } from "../common/shapes.ts";
import { findNote } from "../graph/find.ts";
import { DIRECTIONS, NoteNetwork, type Reach, routeTo } from "../graph/note-network.ts";
import type { Note } from "../vault/note.ts";
import { LISTING } from "./common-options.ts";
import { question } from "./definition.ts";
import { oneOf, text, wholeNumber } from "./options.ts";

export default question({
  summary: "The link graph, a neighbourhood or a shortest path",
  about: "Gives the links between notes: all of them, those around one note, or a shortest path between two.",
  columns: ["path", "name", "incoming", "outgoing", "linksTo"],
  options: {
    from: text("note", "Only the notes around this one", { completes: "note" }),
    to: text("note", "A shortest path from there to this note", { completes: "note" }),
    depth: wholeNumber("How many links away from there (default 1)", 0, { needs: "from" }),
    direction: oneOf("way", "From there: out, in or both (default)", DIRECTIONS, { needs: "from" }),
    ...LISTING,
  },
  // Routes pass through chosen notes only, so an index that links to everything can be left out.
  async ask(inquiry, options) {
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
    const record = (note: Note): GraphNode => network.node(note);
    let edges: Map<string, GraphEdge[]> | undefined;
    return {
      rows,
      keys: ["path", "name", "incoming", "outgoing"],
      cell: (note: Note, key: string) => getOwn<Json>(record(note), key) ?? null,
      record,
      document: (notes: Note[]) => ({ nodes: notes.map(record), edges: network.edgesAmong(notes) }),
      brief(note: Note) {
        edges ??= groupBy(network.edgesAmong(rows), ({ source }) => source);
        return { ...record(note), linksTo: (edges.get(note.path) ?? []).map(({ target }) => target) };
      },
      fileOf: (note: Note) => note,
      network,
      /** How the notes were reached, when `from` was given. */
      reached,
    };
  },
});

import { chooseNotes } from "../answers/choose.ts";
import { graphAnswer } from "../answers/graph-answer.ts";
import { LinksVia } from "../answers/links-via.ts";
import { distinct } from "../common/collections.ts";
import { usageError } from "../common/errors.ts";
import { formatOption } from "../common/option-names.ts";
import { byPath, DIRECTIONS, type GraphNote, NoteNetwork, routeTo } from "../core/graph/note-network.ts";
import { UnwrittenNote, UnwrittenNotes } from "../core/graph/unwritten.ts";
import { bareName, findNote, lookUp } from "../core/select/find.ts";
import { pathMatcher } from "../core/select/path-filter.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { Note } from "../core/vault/note.ts";
import { LIST_OPTIONS } from "./common-options.ts";
import { question } from "./definition.ts";
import { list, oneOf, text, toggle, wholeNumber } from "./options.ts";

function noteNamed(context: QueryContext, unwritten: UnwrittenNotes, name: string | undefined): GraphNote | undefined {
  if (name === undefined) return undefined;
  return (lookUp(context, name) ? undefined : unwritten.named(bareName(name))) ?? findNote(context, name);
}

const isUnwritten = (note: GraphNote | undefined): note is UnwrittenNote => note instanceof UnwrittenNote;

const withUnwritten = (notes: GraphNote[], unwritten: GraphNote[]): GraphNote[] =>
  unwritten.length === 0 ? notes : notes.concat(unwritten).sort(byPath);

export default question({
  summary: "The link graph, a hierarchy, a shortest path, or its measures",
  about:
    "Gives the links between notes: all of them, those around or under one note, or a shortest path between two. It can measure which notes are central, and which belong together.",
  columns: ["path", "name", "incoming", "outgoing", "exists", "distance", "linksTo", "linksByProperty?"],
  options: {
    from: text("note", "Only the notes around this one", { completes: "note" }),
    to: text("note", "A shortest path from there to this note", { completes: "note" }),
    depth: wholeNumber("How many links away (default 1; with via, all)", 0, { needs: "from" }),
    direction: oneOf("way", "From there: out, in or both (default)", DIRECTIONS, { needs: "from" }),
    via: list(text("a,b", "Only links in these properties", { completes: "link-key", takesCommas: true }), {
      repeats: "replace",
    }),
    unwritten: toggle("Also notes that are linked but not written"),
    metrics: toggle("Add pagerank, betweenness, community, component"),
    ...LIST_OPTIONS,
  },
  // Paths pass only through chosen notes, so a user can exclude an index that links to everything.
  async ask(context, options) {
    const { graph, vault } = context;
    const loose = (["to", "depth", "direction"] as const).find((name) => options[name] !== undefined);
    if (options.from === undefined && loose)
      throw usageError(`${formatOption(loose)} needs ${formatOption("from", "<note>")}.`);
    if (options.via?.includes("")) throw usageError(`${formatOption("via")} needs the name of a property.`);
    const unwritten = new UnwrittenNotes(graph);
    const [start, end] = [options.from, options.to].map((name) => noteNamed(context, unwritten, name));
    const showsUnwritten = options.unwritten || isUnwritten(start) || isUnwritten(end);

    const via = options.via?.length ? new LinksVia(context, options.via) : undefined;
    const linksOf = via ? (note: Note) => via.linksOf(note) : context.options.linksOf;
    const network = new NoteNetwork(graph, linksOf, showsUnwritten ? unwritten : undefined);
    await via?.warnOfUnusedKeys();

    const notes = await chooseNotes(context, options);
    // An unwritten note has no folder or properties, so only `exclude` applies to it, by name.
    const exclusions = (options.exclude ?? []).map(pathMatcher);
    const isKept = ({ path }: UnwrittenNote): boolean => !exclusions.some((matches) => matches(path));
    const linkedUnwritten = (): UnwrittenNote[] =>
      distinct(notes.flatMap((note) => linksOf(note).flatMap((link) => unwritten.at(link, note) ?? []))).filter(isKept);
    const shared = { network, unwrittenLeftOut: () => (showsUnwritten ? 0 : linkedUnwritten().length) };

    if (!start) {
      const rows = withUnwritten(notes, showsUnwritten ? linkedUnwritten() : []);
      return { ...graphAnswer(context, network, rows, undefined, options), ...shared, reached: undefined };
    }
    const chosen = new Set<GraphNote>(notes);
    const reached = network.reach(
      start,
      options.direction ?? "both",
      options.depth ?? (end || via ? Infinity : 1),
      (note) => note === end || chosen.has(note) || (isUnwritten(note) && isKept(note)),
    );
    const rows = end
      ? routeTo(reached, end)
      : withUnwritten(
          vault.notes.filter((note) => reached.has(note)),
          [...reached.keys()].filter(isUnwritten),
        );
    if (end) context.notices.ifEmpty(() => `No chain of links leads from "${start.name}" to "${end.name}".`);
    return { ...graphAnswer(context, network, rows, reached, options), ...shared, reached };
  },
});

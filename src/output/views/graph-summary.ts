import { groupBy } from "../../common/collections.ts";
import type { Json } from "../../common/json.ts";
import { countOf } from "../../common/text.ts";
import { bridgesOf, communitiesOf, highestBy } from "../../core/graph/measures/landmarks.ts";
import type { Measures } from "../../core/graph/measures/measures.ts";
import type { GraphNote } from "../../core/graph/note-network.ts";
import { UnwrittenNote } from "../../core/graph/unwritten.ts";
import { fit, wrapped } from "../fit.ts";
import type { Lines } from "../grid.ts";
import type { Screen } from "../screen.ts";
import { fittedTable } from "../table.ts";
import { shownPath } from "./graph.ts";

const ROWS = 8;
const NAMED_AFTER = 3;
/** Names are truncated to this width, so that one long title leaves room for the others in its cell. */
const MAX_NAME_WIDTH = 36;

const percent = (share: number): string => `${(share * 100).toFixed(1)}%`.padStart(5);

const dimLines = (text: string, screen: Screen): string[] => wrapped(text.split(" "), screen.width, "").map(screen.dim);

function* section(title: string, headers: string[], rows: Json[][], screen: Screen): Lines {
  if (rows.length === 0) return;
  yield* ["", ...wrapped(title.split(" "), screen.width, "").map(screen.bold)];
  yield* fittedTable({ headers, rows }, screen);
}

function* totals(measures: Measures, unwrittenLeftOut: number, screen: Screen): Lines {
  const { network, notes } = measures;
  const unwritten = notes.filter((note) => note instanceof UnwrittenNote).length;
  const ofThem = unwritten > 0 ? ` (${unwritten} unwritten)` : "";
  yield screen.bold(`${countOf(notes.length, "note")}${ofThem}, ${countOf(network.edgesAmong(notes).length, "link")}`);

  const components = groupBy(notes, (note) => measures.of(note, "component"));
  const clusters = [...components.values()].filter((members) => members.length > 1).length;
  const largest = clusters > 0 ? `, the largest of ${countOf(components.get(1)?.length ?? 0, "note")}` : "";
  const alone = components.size - clusters;
  yield* wrapped(
    `${countOf(clusters, "cluster")}${largest}; ${countOf(alone, "note")} alone`.split(" "),
    screen.width,
    "",
  );
  if (unwrittenLeftOut > 0)
    yield* dimLines(`Links also lead to ${countOf(unwrittenLeftOut, "unwritten note")}; see --unwritten.`, screen);
}

/** Returns a function that labels a note by name, or by path if several notes share the name, as with `index`. */
function namer(notes: GraphNote[]): (note: GraphNote) => string {
  const byName = groupBy(notes, ({ name }) => name);
  return (note) => (byName.get(note.name)?.length === 1 ? note.name : note.path);
}

function centralRows(measures: Measures): Json[][] {
  const { network, notes } = measures;
  const measured = new Set(notes);
  return highestBy(measures, "pagerank")
    .filter((note) => network.sourcesOf(note).some((source) => measured.has(source)))
    .slice(0, ROWS)
    .map((note) => [
      percent(measures.of(note, "pagerank")),
      network.sourcesOf(note).length,
      network.targetsOf(note).length,
      shownPath(note),
    ]);
}

/**
 * The terminal summary of a whole graph: its communities of closely linked notes, its most central notes, and the notes
 * that connect communities.
 */
export function* graphSummary(measures: Measures, unwrittenLeftOut: number, screen: Screen): Lines {
  yield* totals(measures, unwrittenLeftOut, screen);

  const nameOf = namer(measures.notes);
  const communities = communitiesOf(measures);
  const centresOf = (number: number, count: number): string[] =>
    communities[number - 1]?.notes.slice(0, count).map((note) => fit(nameOf(note), MAX_NAME_WIDTH)) ?? [];
  yield* section(
    communities.length > ROWS ? `The largest of ${countOf(communities.length, "community")}` : "Communities",
    ["#", "notes", "around"],
    communities
      .slice(0, ROWS)
      .map(({ number, notes }) => [number, notes.length, centresOf(number, NAMED_AFTER).join(" · ")]),
    screen,
  );

  yield* section("Most central, by PageRank", ["rank", "in", "out", "path"], centralRows(measures), screen);

  const bridges = bridgesOf(measures, ROWS).map(({ note, joins }) => [
    percent(measures.of(note, "betweenness")),
    note instanceof UnwrittenNote ? shownPath(note) : nameOf(note),
    joins.length,
    joins
      .slice(0, NAMED_AFTER)
      .flatMap((number) => centresOf(number, 1))
      .join(" · ") + (joins.length > NAMED_AFTER ? " …" : ""),
  ]);
  const share = measures.isBetweennessExact ? "share" : "estimated share";
  yield* section(
    `Bridges, by their ${share} of all shortest paths`,
    ["share", "note", "joins", "communities"],
    bridges,
    screen,
  );
}

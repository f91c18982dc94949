import { append, lazy } from "../common/collections.ts";
import { getOwn, type Json, type JsonObject } from "../common/json.ts";
import { formatOption } from "../common/option-names.ts";
import type { GraphData, GraphNode } from "../common/shapes.ts";
import { MEASURES, type Measure, Measures } from "../core/graph/measures/measures.ts";
import { type GraphNote, type NoteNetwork, propertiesIn, type Reach } from "../core/graph/note-network.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { parseSortKey } from "../core/select/sort.ts";
import { Note } from "../core/vault/note.ts";
import type { Answer } from "./answer.ts";
import { splitColumns } from "./columns.ts";

export interface GraphAnswer extends Answer<GraphNote, GraphNode> {
  document(notes: GraphNote[]): GraphData;
  /** Computes the graph measures over all rows, including those that a limit removes. */
  measures(): Measures;
  /** The measures to include in each node. */
  asked: Measure[];
}

interface MeasureOptions {
  metrics?: boolean | undefined;
  sort?: string[] | undefined;
}

/** Lists the measures to compute. Sorting by a measure requests it, unless notes have a property of that name. */
function measuresAsked(context: QueryContext, { metrics, sort = [] }: MeasureOptions): Measure[] {
  const sortKeys = splitColumns(sort).map((text) => parseSortKey(text).key);
  return MEASURES.filter((name) => metrics || (sortKeys.includes(name) && !context.hasProperty(name)));
}

/** Builds the answer of nodes and the edges among them. `reached` is set when the graph was walked from one note. */
export function graphAnswer(
  context: QueryContext,
  network: NoteNetwork,
  rows: GraphNote[],
  reached: Reach | undefined,
  options: MeasureOptions,
): GraphAnswer {
  const asked = measuresAsked(context, options);
  const measures = lazy(() => new Measures(network, rows));
  const among = new Set(rows);
  const distanceOf = (note: GraphNote): number | null => reached?.get(note)?.distance ?? null;

  function record(note: GraphNote): GraphNode {
    const node: GraphNode = {
      path: note.path,
      name: note.name,
      incoming: network.sourcesOf(note).length,
      outgoing: network.targetsOf(note).length,
      exists: note instanceof Note,
      distance: distanceOf(note),
    };
    for (const name of asked) node[name] = measures().of(note, name);
    return node;
  }

  /**
   * A node's record for MCP. MCP pages hold only nodes, so each node lists its own edges, and groups them by property
   * too.
   */
  function brief(note: GraphNote): JsonObject {
    const edges = network.edgesFrom(note, among);
    const byProperty = new Map<string, string[]>();
    for (const { target, links } of edges) for (const key of propertiesIn(links)) append(byProperty, key, target.path);
    return {
      ...record(note),
      linksTo: edges.map(({ target }) => target.path),
      ...(byProperty.size > 0 && { linksByProperty: Object.fromEntries(byProperty) }),
    };
  }

  return {
    rows,
    rowsIfCut: reached && [...reached.keys()].filter((note) => among.has(note)),
    keys: ["path", "name", "incoming", "outgoing", ...asked],
    cell: (note, key) => getOwn<Json>(record(note), key) ?? null,
    extraColumns: [
      { name: "exists", value: (note) => note instanceof Note },
      {
        name: "distance",
        value: distanceOf,
        ...(reached && { hintIfHidden: `"distance" is the notes' property here. The graph's is in each whole row.` }),
      },
      ...MEASURES.map((name) => ({
        name,
        value: (note: GraphNote) => measures().of(note, name),
        hintIfHidden: `"${name}" is the notes' property here; with ${formatOption("metrics")} it is the measure.`,
      })),
    ],
    record,
    brief,
    document(notes) {
      const shown = new Set(notes);
      // Build the edges note by note, so that the links behind them are never all in memory at once.
      const edgesFrom = (note: GraphNote): GraphData["edges"] =>
        network.edgesFrom(note, shown).map(({ source, target, links }) => ({
          source: source.path,
          target: target.path,
          count: links.length,
          properties: propertiesIn(links),
        }));
      return { nodes: notes.map(record), edges: notes.flatMap(edgesFrom) };
    },
    fileOf: (note) => (note instanceof Note ? note : undefined),
    measures,
    asked,
  };
}

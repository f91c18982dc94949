import { basename } from "node:path";
import { command } from "../cli/command.ts";
import { outputFlags } from "../cli/common-flags.ts";
import type { GraphNote } from "../core/graph/note-network.ts";
import { dot } from "../output/dot.ts";
import type { Lines } from "../output/grid.ts";
import { mermaid, mermaidWarning } from "../output/mermaid.ts";
import type { Screen } from "../output/screen.ts";
import { fittedTable } from "../output/table.ts";
import { graphChain, graphTree, shownPath } from "../output/views/graph.ts";
import { graphSummary } from "../output/views/graph-summary.ts";
import graph from "../questions/graph.ts";

export default command(graph, {
  outputFlags: outputFlags("dot", "mermaid", "html"),
  plainWordOption: "from",
  examples: [
    "graph",
    "graph Compost --depth 2 --direction out",
    "graph --from 'North bed' --via bed --direction in",
    "graph --from Basil --to 'Rain barrel'",
    "graph --sort betweenness:desc --limit 5",
    "graph --unwritten --format html",
  ],
  async run({ context, presenter }, options) {
    const { network, reached, unwrittenLeftOut, ...answer } = await graph.ask(context, options, "");
    const data = answer.document;
    const columns = ["path", "incoming", "outgoing", ...answer.asked];
    const isTable = options.sort !== undefined || options.limit !== undefined || options.metrics === true;

    // Use short headers with `--metrics`, so that the table fits in 80 columns.
    const headers = options.metrics ? ["path", "in", "out", ...answer.asked] : columns;

    /** Formats a cell for the terminal, with measures rounded to four decimals. */
    function shownCell(note: GraphNote, key: string) {
      if (key === "path") return shownPath(note);
      const value = answer.cell(note, key);
      return key === "pagerank" || key === "betweenness" ? Number(value).toFixed(4) : value;
    }

    function terminal(notes: GraphNote[], screen: Screen): Lines {
      if (isTable)
        return fittedTable({ headers, rows: notes.map((note) => columns.map((key) => shownCell(note, key))) }, screen);
      if (!reached) return graphSummary(answer.measures(), unwrittenLeftOut(), screen);
      const walk = { network, reached, direction: options.direction ?? "both", via: options.via ?? [] };
      return options.to === undefined ? graphTree(walk, screen) : graphChain(walk, notes, screen);
    }

    return presenter.show({
      answer,
      noun: "note",
      columns,
      footer: reached || isTable ? undefined : null,
      terminal,
      formats: {
        dot: (notes) => dot(data(notes)),
        mermaid(notes) {
          const shown = data(notes);
          context.notices.hint(mermaidWarning(shown));
          return mermaid(shown);
        },
        html: async (notes) =>
          (await import("../output/html.ts")).htmlPage(
            basename(context.vault.root),
            answer.measures(),
            notes,
            reached ? 0 : unwrittenLeftOut(),
          ),
      },
    });
  },
});

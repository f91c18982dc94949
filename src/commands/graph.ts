import { basename } from "node:path";
import { command } from "../cli/command.ts";
import { shaping } from "../cli/common-flags.ts";
import { dot } from "../output/dot.ts";
import { mermaid, mermaidWarning } from "../output/mermaid.ts";
import { graphChain, graphSummary, graphTree } from "../output/views/graph.ts";
import graph from "../questions/graph.ts";

export default command(graph, {
  shaping: shaping("dot", "mermaid", "html"),
  examples: [
    "graph",
    "graph --from Compost --depth 2 --direction out",
    "graph --from Basil --to 'Rain barrel'",
    "graph --format html",
  ],
  async run({ inquiry, presenter }, options) {
    const { network, reached, ...answer } = await graph.ask(inquiry, options, "");
    const data = answer.document;
    const isRanking = options.sort !== undefined || options.limit !== undefined;
    return presenter.show({
      answer,
      noun: "note",
      columns: ["path", "incoming", "outgoing"],
      footer: reached || isRanking ? undefined : null,
      terminal: isRanking
        ? undefined
        : (notes, screen) =>
            !reached
              ? graphSummary(network, notes, screen)
              : options.to !== undefined
                ? graphChain(network, notes, screen)
                : graphTree(network, reached, screen),
      formats: {
        dot: (notes) => dot(data(notes)),
        mermaid(notes) {
          const shown = data(notes);
          inquiry.hint(mermaidWarning(shown));
          return mermaid(shown);
        },
        html: async (notes) =>
          (await import("../output/html.ts")).htmlPage(
            basename(inquiry.vault.root),
            data(notes),
            notes.map(({ title }) => title),
          ),
      },
    });
  },
});

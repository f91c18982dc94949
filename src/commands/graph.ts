import { basename } from "node:path";
import { CHOOSING, shaping } from "../cli/common-flags.ts";
import { type Command, option } from "../cli/command.ts";
import type { GraphData } from "../common/shapes.ts";
import { DIRECTIONS } from "../graph/note-network.ts";
import { dot } from "../output/dot.ts";
import { mermaid } from "../output/mermaid.ts";
import { graphChain, graphSummary, graphTree } from "../output/views/graph.ts";
import { askGraph } from "../questions/graph.ts";
import type { Note } from "../vault/note.ts";

export default {
  flags: {
    from: option("note", "Only the notes around this one", "note"),
    to: option("note", "With --from: a shortest path to this one", "note"),
    depth: option("n", "With --from: how many links away (default 1)"),
    direction: option("way", "With --from: out, in or both (default)", DIRECTIONS),
    ...CHOOSING,
    ...shaping("dot", "mermaid", "html"),
  },
  examples: [
    "graph",
    "graph --from Compost --depth 2 --direction out",
    "graph --from Basil --to 'Rain barrel'",
    "graph --format html",
  ],
  async run(call) {
    const { args, presenter } = call;
    const route = {
      from: args.text("from"),
      to: args.text("to"),
      depth: args.wholeNumber("depth", 0),
      direction: args.oneOf("direction", DIRECTIONS),
    };
    const { network, answer, reached } = await askGraph(call.inquiry, { ...call.choice, ...route });
    const data = (notes: Note[]): GraphData => ({ nodes: notes.map(answer.record), edges: network.edgesAmong(notes) });
    const isRanking = args.has("sort") || args.has("limit");
    return presenter.show({
      answer,
      noun: "note",
      columns: ["path", "incoming", "outgoing"],
      document: data,
      footer: reached || isRanking ? undefined : null,
      terminal: isRanking
        ? undefined
        : (notes, screen) =>
            !reached
              ? graphSummary(network, notes, screen)
              : args.has("to")
                ? graphChain(network, notes, screen)
                : graphTree(network, reached, screen),
      formats: {
        dot: (notes) => dot(data(notes)),
        mermaid: (notes) => mermaid(data(notes)),
        html: async (notes) =>
          (await import("../output/html.ts")).htmlPage(
            basename(call.root),
            data(notes),
            notes.map(({ title }) => title),
          ),
      },
    });
  },
} satisfies Command;

import { plainAnswer } from "../answers/answer.ts";
import { command } from "../cli/command.ts";
import { outputFlags } from "../cli/common-flags.ts";
import { countOf } from "../common/text.ts";
import { dateAt, isoDay } from "../core/facts/dates.ts";
import type { Lines } from "../output/grid.ts";
import type { Screen } from "../output/screen.ts";
import { overviewView } from "../output/views/overview.ts";
import { oneOf } from "../questions/options.ts";
import overview from "../questions/overview.ts";

const { json, color, hyperlinks } = outputFlags();
const FORMATS = ["table", "json", "jsonl", "yaml"];

export default command(overview, {
  outputFlags: { format: oneOf("name", FORMATS.join(", "), FORMATS), json, color, hyperlinks },
  examples: ["overview", "overview --exclude Journal --json"],
  async run({ context, presenter, invocation }, options) {
    const result = await overview.ask(context, options, "");
    if (result.notes === 0) context.notices.explainEmpty();
    const view = (_: unknown, screen: Screen): Lines =>
      overviewView(result, isoDay(dateAt(context.now).day), invocation.vault, screen);
    return presenter.show({
      answer: plainAnswer([result], []),
      noun: "vault",
      columns: [],
      document: () => result,
      terminal: view,
      piped: view,
      footer: () => countOf(result.notes, "note"),
    });
  },
});

import { plainAnswer } from "../answers/answer.ts";
import { command } from "../cli/command.ts";
import type { Presenter } from "../cli/presenter.ts";
import type { Json } from "../common/json.ts";
import { markdownOf } from "../languages/dataview/markdown.ts";
import type { Result } from "../languages/dataview/run.ts";
import type { ScriptResult } from "../languages/scripts/dataviewjs/index.ts";
import { safeLines } from "../output/safe-text.ts";
import { dataviewView } from "../output/views/dataview.ts";
import dataview, { answerOf } from "../questions/dataview.ts";

const markdownLines = (markdown: string): string[] => (markdown === "" ? [] : [safeLines(markdown).replace(/\n$/, "")]);

function showResult(presenter: Presenter, result: Result): Promise<undefined> {
  const answer = answerOf(result);
  return presenter.show({
    answer,
    noun: result.type === "task" ? "task" : "row",
    columns: answer.keys,
    terminal: (rows, screen) => dataviewView({ ...result, rows }, screen),
    footer: result.type === "value" ? null : undefined,
    formats: { md: (rows) => markdownLines(markdownOf({ ...result, rows })) },
  });
}

/** Prints a script's output. In tabular formats, each block is printed like a query result. */
async function showScript(presenter: Presenter, script: ScriptResult, document: Json): Promise<undefined> {
  const { format } = presenter;
  if (["json", "jsonl", "yaml"].includes(format)) {
    const answer = plainAnswer(
      script.blocks.map(({ json }) => json),
      ["type", "headers", "rows"],
    );
    return presenter.show({ answer, noun: "block", columns: [], document: () => document });
  }
  if (format === "md" || (format === "table" && script.hasOwnElements))
    return presenter.print(markdownLines(script.markdown));
  for (const [place, { result }] of script.blocks.entries()) {
    if (place > 0 && format !== "paths") presenter.print([""]);
    await showResult(presenter, result);
  }
  return undefined;
}

export default command(dataview, {
  examples: [
    `dataview 'TABLE rating, bed FROM "Plants" SORT rating DESC'`,
    "dataview 'TASK WHERE !completed GROUP BY file.link'",
    "dataview '= length(this.file.inlinks)' --this Tomatoes",
    `dataview --js 'dv.list(dv.pages().bed.distinct())'`,
  ],
  async run({ context, argument, presenter }, options) {
    const answer = await dataview.ask(context, options, argument);
    if ("result" in answer) return showResult(presenter, answer.result);
    return showScript(presenter, answer.script, answer.document());
  },
});

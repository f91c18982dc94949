import { command } from "../cli/command.ts";
import { markdownOf } from "../languages/dataview/markdown.ts";
import { safeLines } from "../output/safe-text.ts";
import { dataviewView } from "../output/views/dataview.ts";
import dataview from "../questions/dataview.ts";

export default command(dataview, {
  examples: [
    `dataview 'TABLE rating, bed FROM "Plants" SORT rating DESC'`,
    "dataview 'TASK WHERE !completed GROUP BY file.link'",
    "dataview '= length(this.file.inlinks)' --this Tomatoes",
  ],
  async run({ inquiry, argument, presenter }, options) {
    const answer = await dataview.ask(inquiry, options, argument);
    const { result } = answer;
    return presenter.show({
      answer,
      noun: result.type === "task" ? "task" : "row",
      columns: answer.keys,
      terminal: (rows, screen) => dataviewView({ ...result, rows }, screen),
      footer: result.type === "value" ? null : undefined,
      formats: {
        md(rows) {
          const markdown = safeLines(markdownOf({ ...result, rows }));
          return markdown === "" ? [] : [markdown.replace(/\n$/, "")];
        },
      },
    });
  },
});

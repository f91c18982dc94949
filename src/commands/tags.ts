import { command } from "../cli/command.ts";
import { valueOverview } from "../output/views/values.ts";
import tags from "../questions/tags.ts";

export default command(tags, {
  examples: ["tags", "tags --key status", "tags --include Plants --json"],
  async run({ context, presenter }, options) {
    const isOverview = [options.key, options.sort, options.limit].every((value) => value === undefined);
    return presenter.show({
      answer: await tags.ask(context, options, ""),
      noun: "value",
      columns: ["key", "value", "count"],
      ...(isOverview && { terminal: valueOverview, footer: null }),
    });
  },
});

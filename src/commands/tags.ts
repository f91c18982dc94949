import { command } from "../cli/command.ts";
import { tagTree } from "../core/facts/tag-tree.ts";
import type { ValueCount } from "../core/facts/value-counts.ts";
import { tagsView } from "../output/views/tags.ts";
import tags from "../questions/tags.ts";

export default command(tags, {
  examples: ["tags", "tags --key status", "tags --no-properties --json"],
  async run({ context, presenter }, options) {
    const answer = await tags.ask(context, options, "");
    if (!("notes" in answer)) return presenter.show({ answer, noun: "tag", columns: ["tag", "count"] });
    const isSummary = [options.key, options.sort, options.limit].every((value) => value === undefined);
    return presenter.show<ValueCount>({
      answer,
      noun: "value",
      columns: ["key", "value", "count"],
      ...(isSummary && { terminal: (rows, screen) => tagsView(tagTree(answer.notes), rows, screen), footer: null }),
    });
  },
});

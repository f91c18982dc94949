import { command } from "../cli/command.ts";
import { stdout } from "../cli/streams.ts";
import { tagTree } from "../core/facts/tag-tree.ts";
import { ALL_TAGS, type ValueCount } from "../core/facts/value-counts.ts";
import { tagsView } from "../output/views/tags.ts";
import tags from "../questions/tags.ts";

export default command(tags, {
  examples: ["tags", "tags --key status", "tags --no-properties --json"],
  async run({ context, presenter }, options) {
    const isSummary = [options.key, options.sort, options.limit].every((value) => value === undefined);
    // On a terminal, `--sort` and `--limit` apply to the list of tags, since that is what the summary shows first.
    const isOnlyTags = !isSummary && !options.key && stdout.terminal && presenter.format === "table" && !options.count;
    const answer = await tags.ask(context, isOnlyTags ? { ...options, key: [ALL_TAGS] } : options, "");
    if (!("notes" in answer)) return presenter.show({ answer, noun: "tag", columns: ["tag", "count"] });
    if (isOnlyTags && options.sort?.[0] === "count")
      context.notices.hint("The rarest tags come first. For the commonest, use --sort count:desc.");
    return presenter.show<ValueCount>({
      answer,
      noun: isOnlyTags ? "tag" : "value",
      columns: isOnlyTags ? [{ name: "tag", value: ({ value }) => value }, "count"] : ["key", "value", "count"],
      ...(isSummary && { terminal: (rows, screen) => tagsView(tagTree(answer.notes), rows, screen), footer: null }),
    });
  },
});

import { plainAnswer } from "../answers/answer.ts";
import { chooseNotes } from "../answers/choose.ts";
import { CHOOSING, shaping } from "../cli/common-flags.ts";
import { type Command, option, repeatable } from "../cli/command.ts";
import { countValues, nestCounts } from "../facts/value-counts.ts";
import { valueOverview } from "../output/views/values.ts";

export default {
  flags: {
    key: repeatable(option("name", "Only this property, #tags or #hashtags", "key")),
    ...CHOOSING,
    ...shaping(),
  },
  examples: ["tags", "tags --key status", "tags --include Plants --json"],
  async run({ args, inquiry, choice, presenter }) {
    const keys = args.texts("key");
    const counts = countValues(await chooseNotes(inquiry, choice)).filter(
      ({ key }) => keys.length === 0 || keys.includes(key),
    );
    for (const key of keys) if (!key.startsWith("#")) inquiry.hint(inquiry.missingProperty(key));
    const isOverview = !["key", "sort", "limit"].some((flag) => args.has(flag));
    return presenter.show({
      answer: plainAnswer(counts, ["key", "value", "count"]),
      noun: "value",
      columns: ["key", "value", "count"],
      document: nestCounts,
      ...(isOverview && { terminal: valueOverview, footer: null }),
    });
  },
} satisfies Command;

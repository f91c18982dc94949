import { plainAnswer } from "../answers/answer.ts";
import { chooseNotes } from "../answers/choose.ts";
import { CHOOSING, shaping } from "../cli/common-flags.ts";
import type { Command } from "../cli/command.ts";
import type { PropertySummary } from "../common/shapes.ts";
import { summarizeProperties } from "../facts/property-types.ts";

const typesOf = ({ types }: PropertySummary): string[] =>
  Object.entries(types).map(([type, count]) => `${type} ${count}`);

export default {
  flags: { ...CHOOSING, ...shaping() },
  examples: ["properties", "properties --sort count:desc --limit 5"],
  async run({ inquiry, choice, presenter }) {
    const answer = plainAnswer(summarizeProperties(await chooseNotes(inquiry, choice)), ["name", "count", "types"]);
    return presenter.show({ answer, noun: "property", columns: ["name", "count", { name: "types", value: typesOf }] });
  },
} satisfies Command;

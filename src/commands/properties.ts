import { command } from "../cli/command.ts";
import type { PropertySummary } from "../common/shapes.ts";
import properties from "../questions/properties.ts";

const typesOf = ({ types }: PropertySummary): string[] =>
  Object.entries(types).map(([type, count]) => `${type} ${count}`);

export default command(properties, {
  examples: ["properties", "properties --sort count:desc --limit 5"],
  async run({ context, presenter }, options) {
    const answer = await properties.ask(context, options, "");
    return presenter.show({ answer, noun: "property", columns: ["name", "count", { name: "types", value: typesOf }] });
  },
});

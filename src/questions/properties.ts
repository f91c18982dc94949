import { plainAnswer } from "../answers/answer.ts";
import { chooseNotes } from "../answers/choose.ts";
import { summarizeProperties } from "../core/facts/property-types.ts";
import { LIST_OPTIONS } from "./common-options.ts";
import { question } from "./definition.ts";

export default question({
  summary: "Each property's count and types",
  about: "Lists the properties in use, each with the number of notes that have it and the types of its values.",
  columns: ["name", "count", "types"],
  options: LIST_OPTIONS,
  ask: async (context, choice) =>
    plainAnswer(summarizeProperties(await chooseNotes(context, choice), context.options.propertiesOf), [
      "name",
      "count",
      "types",
    ]),
});

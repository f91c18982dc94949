import { plainAnswer } from "../answers/answer.ts";
import { chooseNotes } from "../answers/choose.ts";
import { formatOption } from "../common/option-names.ts";
import { fold } from "../common/text.ts";
import { countTags, countValues, nestCounts, tagOutline } from "../core/facts/value-counts.ts";
import { LIST_OPTIONS } from "./common-options.ts";
import { question } from "./definition.ts";
import { list, text, toggle } from "./options.ts";

export default question({
  summary: "Tags and property values, with the number of notes for each",
  about:
    'Counts the notes that have each tag and each value of a property. The rows begin with the properties, so `topTags` stands beside them; the key "#tags" lists every tag.',
  columns: ["key", "value", "count"],
  options: {
    key: list(text("name", "List every value of this property, #tags or #hashtags", { completes: "key" })),
    noProperties: toggle("List only the tags (tag, count), commonest first", { yieldsTo: ["key"] }),
    ...LIST_OPTIONS,
  },
  async ask(context, { key: keys = [], noProperties, ...choice }) {
    const notes = await chooseNotes(context, choice);
    if (noProperties && keys.length > 0)
      context.notices.hint(`${formatOption("key")} has no effect with ${formatOption("noProperties")}.`);
    if (noProperties) return plainAnswer(countTags(notes), ["tag", "count"]);
    const counts = countValues(notes, context.options.propertiesOf);
    for (const key of keys) if (!key.startsWith("#")) context.notices.hint(context.missingProperty(key));
    const rows =
      keys.length === 0 ? counts : counts.filter(({ key }) => keys.some((wanted) => fold(wanted) === fold(key)));
    // Tags sort after all properties, so the first MCP page seldom includes them. Send the top tags separately.
    const outline = keys.length === 0 ? tagOutline(counts) : undefined;
    return { ...plainAnswer(rows, ["key", "value", "count"]), document: nestCounts, outline, notes };
  },
});

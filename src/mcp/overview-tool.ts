import { plainAnswer } from "../answers/answer.ts";
import { chooser } from "../answers/choose.ts";
import { groupBy } from "../common/collections.ts";
import type { JsonObject } from "../common/json.ts";
import { fold } from "../common/text.ts";
import { summarizeProperties } from "../core/facts/property-types.ts";
import { countValues, tagOutline } from "../core/facts/value-counts.ts";
import { Note } from "../core/vault/note.ts";
import { FILTER_OPTIONS } from "../questions/common-options.ts";
import { question } from "../questions/definition.ts";
import { text } from "../questions/options.ts";
import { overviewWithoutTags } from "../questions/overview.ts";
import { PAGING } from "./page.ts";

const TOP_VALUES = 5;

/**
 * The MCP version of `overview`. It also lists the vault's properties, which a client needs in order to write filters.
 */
export const overview = question({
  summary: "What the vault holds",
  about:
    "Start here. Counts the notes, tasks, broken links and orphans, and gives what is due, the latest edits, the commonest tags, and each property with its types and commonest values.",
  columns: ["name", "count", "types", "topValues"],
  options: {
    key: text("key", 'List every value of this property instead (value, count), or every tag for "#tags"'),
    ...FILTER_OPTIONS,
    ...PAGING,
  },
  async ask(context, options) {
    const files = context.vault.files.filter((await chooser(context, options)).file);
    const notes = files.filter((file) => file instanceof Note);
    const counts = countValues(notes, context.options.propertiesOf);
    const values = groupBy(counts, ({ key }) => fold(key));
    if (options.key !== undefined)
      return plainAnswer(
        (values.get(fold(options.key)) ?? []).map(({ value, count }) => ({ value, count })),
        [],
      );
    const top = (key: string): JsonObject =>
      Object.fromEntries((values.get(fold(key)) ?? []).slice(0, TOP_VALUES).map(({ value, count }) => [value, count]));
    const properties = summarizeProperties(notes, context.options.propertiesOf).sort((a, b) => b.count - a.count);
    const { tasks, brokenLinks, orphans, due, edited } = await overviewWithoutTags(context, files, options);
    return {
      ...plainAnswer(
        properties.map((property) => ({ ...property, topValues: top(property.name) })),
        [],
      ),
      outline: { notes: notes.length, tasks, brokenLinks, orphans, due, edited, ...tagOutline(counts) },
    };
  },
});

import { plainAnswer } from "../answers/answer.ts";
import { chooseNotes } from "../answers/choose.ts";
import { groupBy } from "../common/collections.ts";
import type { JsonObject } from "../common/json.ts";
import { fold } from "../common/text.ts";
import { summarizeProperties } from "../facts/property-types.ts";
import { ALL_TAGS, countValues } from "../facts/value-counts.ts";
import { CHOOSING } from "../questions/common-options.ts";
import { question } from "../questions/definition.ts";
import note from "../questions/note.ts";
import { text, toggle } from "../questions/options.ts";
import wholeRender from "../questions/render.ts";
import { bounded, PAGING, TEXT_OFFSET, textPage } from "./page.ts";

const TOP_VALUES = 5;
const TOP_TAGS = 50;

const overview = question({
  summary: "What the vault holds",
  about:
    "Start here. Counts the notes and gives the commonest tags, and each property with its types and commonest values.",
  options: {
    key: text("key", 'List every value of this property instead, or every tag for "#tags"'),
    ...CHOOSING,
    ...PAGING,
  },
  async ask(inquiry, options) {
    const notes = await chooseNotes(inquiry, options);
    const values = groupBy(countValues(notes, inquiry.propertiesOf), ({ key }) => fold(key));
    if (options.key !== undefined)
      return plainAnswer(
        (values.get(fold(options.key)) ?? []).map(({ value, count }) => ({ value, count })),
        [],
      );
    const top = (key: string, most: number): JsonObject =>
      Object.fromEntries((values.get(fold(key)) ?? []).slice(0, most).map(({ value, count }) => [value, count]));
    const properties = summarizeProperties(notes, inquiry.propertiesOf).sort((a, b) => b.count - a.count);
    return {
      ...plainAnswer(
        properties.map((property) => ({ ...property, topValues: top(property.name, TOP_VALUES) })),
        [],
      ),
      outline: { notes: notes.length, tagCount: values.get(ALL_TAGS)?.length ?? 0, topTags: top(ALL_TAGS, TOP_TAGS) },
    };
  },
});

const read = question({
  summary: note.summary,
  about: note.about,
  argument: note.argument,
  options: {
    render: toggle("Replace embeds and queries by their results, as Obsidian shows the note"),
    offset: TEXT_OFFSET,
  },
  async ask(inquiry, { render, offset }, name) {
    const { path, title, frontmatter, tags, headings, body } = await note.ask(inquiry, {}, name);
    const outline = { path, title, frontmatter, tags, headings };
    if (!render) return { ...bounded(outline), ...textPage("text", body, offset) };
    const { withRendered } = await import("../render/rendered-note.ts");
    return withRendered(inquiry, name, "wiki", async ({ draft: { text, part, original, problems } }) => ({
      ...bounded({ ...outline, problems }),
      ...textPage("text", (part ? text : text.slice(original.bodyStart)).trim(), offset),
    }));
  },
});

const render = question({
  summary: wholeRender.summary,
  about: wholeRender.about,
  argument: wholeRender.argument,
  options: { ...wholeRender.options, offset: TEXT_OFFSET },
  async ask(inquiry, { links, offset }, name) {
    const { path, markdown, problems } = await wholeRender.ask(inquiry, { links }, name);
    return { ...bounded({ path, problems }), ...textPage("markdown", markdown, offset) };
  },
});

export const OWN_TOOLS = { overview, read, render };

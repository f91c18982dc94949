import { z } from "zod";
import { askBase, findViews, viewsIn } from "../answers/base-view.ts";
import { chooseNotes } from "../answers/choose.ts";
import { arrange, recordOf, selectColumns } from "../answers/columns.ts";
import { RULES } from "../check/finding.ts";
import { groupBy } from "../common/collections.ts";
import { usageError } from "../common/errors.ts";
import type { JsonObject } from "../common/json.ts";
import { summarizeProperties } from "../facts/property-types.ts";
import { ALL_TAGS, countValues } from "../facts/value-counts.ts";
import { runSql } from "../languages/sql/run.ts";
import { createTable, TABLES } from "../languages/sql/tables.ts";
import { askCheck } from "../questions/check.ts";
import { askBacklinks, askLinks } from "../questions/links.ts";
import { askNotes } from "../questions/notes.ts";
import { askSearch } from "../questions/search.ts";
import { askPassage, detailsOf } from "../questions/note.ts";
import { askTasks } from "../questions/tasks.ts";
import type { Inquiry } from "../select/inquiry.ts";
import { bounded, MAX_RESULT_CHARACTERS, page } from "./page.ts";

export interface Tool {
  description: string;
  input: z.ZodObject;
  output: z.ZodObject;
  run(inquiry: Inquiry, input: unknown): Promise<JsonObject>;
}

const texts = (description: string) => z.array(z.string()).optional().describe(description);
const flag = (description: string) => z.boolean().optional().describe(description);
const NOTE = z.string().describe("A vault path, name, alias or title");

const CHOICE = {
  tag: texts('All must hold. A tag ("project"), or a property test ("status=draft", "rating>6", "due<=today")'),
  filter: texts('Obsidian Bases expressions that must be true, such as file.mtime > now() - "1w"'),
  include: texts("Globs or folders; one must match the path"),
  exclude: texts("Globs or folders that must not match"),
};

const PAGING = {
  limit: z.number().int().min(1).max(200).default(25).describe("Rows in one page"),
  offset: z.number().int().min(0).default(0).describe("Rows to skip: the nextOffset of the page before"),
};

const PAGE = z.looseObject({
  total: z.number().nullable().describe("Rows in the whole answer; null if they were not counted"),
  items: z.array(z.record(z.string(), z.unknown())),
  nextOffset: z.number().nullable(),
  notices: z.array(z.string()).describe("Warnings and hints"),
});

function tool<Shape extends z.ZodRawShape>(
  description: string,
  shape: Shape,
  run: (inquiry: Inquiry, input: z.infer<z.ZodObject<Shape>>) => Promise<JsonObject>,
  output: z.ZodObject = PAGE,
): Tool {
  const input = z.strictObject(shape);
  return { description, input, output, run: (inquiry, raw) => run(inquiry, z.object(shape).parse(raw)) };
}

const SUMMARY_KEYS = ["path,title,tags,frontmatter"];
const TOP_VALUES = 5;
const TOP_TAGS = 50;
const TOP_MATCHES = 5;

export const TOOLS: Record<string, Tool> = {
  overview: tool(
    "Start here. Counts the notes and gives the commonest tags, and each property with its types and commonest values.",
    {
      key: z.string().optional().describe('List every value of this property instead, or every tag for "#tags"'),
      ...CHOICE,
      ...PAGING,
    },
    async (inquiry, input) => {
      const notes = await chooseNotes(inquiry, input);
      const values = groupBy(countValues(notes), ({ key }) => key);
      if (input.key !== undefined)
        return page(values.get(input.key) ?? [], ({ value, count }) => ({ value, count }), input);
      const top = (key: string, most: number): JsonObject =>
        Object.fromEntries((values.get(key) ?? []).slice(0, most).map(({ value, count }) => [value, count]));
      const properties = summarizeProperties(notes).sort((a, b) => b.count - a.count);
      const totals = bounded({
        notes: notes.length,
        tagCount: values.get(ALL_TAGS)?.length ?? 0,
        topTags: top(ALL_TAGS, TOP_TAGS),
      });
      return {
        ...totals,
        ...page(properties, (property) => ({ ...property, topValues: top(property.name, TOP_VALUES) }), input),
      };
    },
  ),

  query: tool(
    "Lists the notes that pass filters on tags, properties and paths. Gives path, title, tags and frontmatter unless select says otherwise.",
    {
      ...CHOICE,
      select: texts("Note keys (links, unresolved, aliases, body, …), properties or expressions"),
      sort: texts('Such as "date:desc"'),
      ...PAGING,
    },
    async (inquiry, input) => {
      const answer = await askNotes(inquiry, input);
      const columns = await selectColumns(inquiry, answer, input.select?.length ? input.select : SUMMARY_KEYS);
      return page(await arrange(inquiry, answer, { sort: input.sort }), (note) => recordOf(columns, note), input);
    },
  ),

  search: tool(
    'Searches the text of notes, best first, with the first matching lines. Takes Obsidian\'s syntax: words, "phrase", OR, -word, /regex/, tag:, path:, line:(…), [property:value].',
    {
      query: z.string(),
      literal: flag("Turn the syntax off"),
      fuzzy: flag("Forgive typos in names and headings"),
      ...CHOICE,
      ...PAGING,
    },
    async (inquiry, input) => {
      const { answer } = await askSearch(inquiry, input.query, input);
      return page(
        answer.rows,
        ({ note, score, matches }) => ({
          path: note.path,
          title: note.title,
          score,
          matchCount: matches.length,
          matches: matches.slice(0, TOP_MATCHES),
        }),
        input,
      );
    },
  ),

  read: tool(
    'Reads a note, or one part of it: "Note#Heading" or "Note#^block". Gives its text, frontmatter and headings.',
    {
      note: NOTE,
      offset: z.number().int().min(0).default(0).describe("Characters to skip: the nextOffset of the call before"),
    },
    async (inquiry, { note, offset }) => {
      const { path, title, frontmatter, tags, headings, body } = detailsOf(inquiry, askPassage(inquiry, note));
      const end = offset + MAX_RESULT_CHARACTERS / 2;
      const rest =
        end < body.length
          ? { nextOffset: end, more: `Call again with offset ${end} for the rest.` }
          : { nextOffset: null };
      return {
        ...bounded({ path, title, frontmatter, tags, headings }, MAX_RESULT_CHARACTERS / 2),
        text: body.slice(offset, end),
        ...rest,
      };
    },
    z.looseObject({ path: z.string(), text: z.string(), nextOffset: z.number().nullable() }),
  ),

  links: tool(
    "Lists the links in a note, each with the path that it leads to (null if broken).",
    { note: NOTE, ...PAGING },
    async (inquiry, input) => {
      const { answer } = await askLinks(inquiry, input.note, {});
      return page(answer.rows, answer.record, input);
    },
  ),

  backlinks: tool(
    "Lists the files that link to a note, with the lines that do.",
    { note: NOTE, mentions: flag("List unlinked uses of its name or aliases instead"), ...CHOICE, ...PAGING },
    async (inquiry, input) => {
      const { answer } = await askBacklinks(inquiry, input.note, input);
      return page(answer.rows, answer.record, input);
    },
  ),

  tasks: tool(
    "Lists checkbox items with their status, tags, heading and due date.",
    {
      todo: flag("Neither done nor cancelled"),
      done: flag("Done"),
      due: z.string().optional().describe('Due by this date, or "today"'),
      ...CHOICE,
      ...PAGING,
    },
    async (inquiry, input) => {
      const answer = await askTasks(inquiry, input);
      return page(answer.rows, answer.record, input);
    },
  ),

  check: tool(
    "Lists what is wrong in the vault, such as broken links and invalid frontmatter, with the likely fix.",
    {
      rule: z
        .array(z.enum(RULES.filter((rule) => rule !== "schema")))
        .optional()
        .describe("Only these rules"),
      ...CHOICE,
      ...PAGING,
    },
    async (inquiry, input) => {
      const answer = await askCheck(inquiry, input);
      return page(answer.rows, answer.record, input);
    },
  ),

  base: tool(
    "Runs a view of an Obsidian base. Give either base or yaml.",
    {
      base: z.string().optional().describe("A .base file in the vault, or a note that holds a base"),
      yaml: z.string().optional().describe("The text of a base"),
      view: z.string().optional().describe("Default: the first"),
      this: NOTE.optional().describe('The note that "this" means'),
      ...CHOICE,
      ...PAGING,
    },
    async (inquiry, { base, yaml, limit, offset, ...options }) => {
      if ((base === undefined) === (yaml === undefined)) throw usageError("Give either base or yaml.");
      const views = base === undefined ? viewsIn(yaml ?? "", "yaml") : findViews(inquiry, base);
      const { view, columns, rows, groups, summaries } = (await askBase(inquiry, views, options)).result;
      const outline = {
        view,
        views: views.map((each) => each.view.name),
        columns,
        groups: groups.map(({ rows: _, ...group }) => group),
        summaries,
      };
      return { ...bounded(outline), ...page(rows, (row) => row, { limit, offset }) };
    },
  ),

  sql: tool(
    `Runs one read-only SQLite statement. frontmatter and cells are JSON; links.path is null for a broken link.\n${TABLES.map(createTable).join("\n")}`,
    { statement: z.string(), ...PAGING },
    async (inquiry, input) => {
      const { sqlite } = await import("../languages/sql/stoppable-engine.ts");
      const most = input.offset + input.limit + 1;
      const { rows } = runSql(sqlite, inquiry.graph, await chooseNotes(inquiry, {}), input.statement, most);
      return page(rows, (row) => row, input, rows.length === most);
    },
  ),
};

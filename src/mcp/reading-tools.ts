// The MCP tools that return text instead of rows: `read`, `read_many` and `render`.
import { usageError, VoriError } from "../common/errors.ts";
import type { JsonObject } from "../common/json.ts";
import { formatOption, formatQuestion } from "../common/option-names.ts";
import type { RenderProblem } from "../common/render-shape.ts";
import { lookUp, lookUpCanvas } from "../core/select/find.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import { Note } from "../core/vault/note.ts";
import { NOTE_ARGUMENT } from "../questions/common-options.ts";
import { question } from "../questions/definition.ts";
import note, { askPassage } from "../questions/note.ts";
import { list, text, toggle, wholeNumber } from "../questions/options.ts";
import wholeRender from "../questions/render.ts";
import { bounded, clipText, endOfTextPage, MAX_TEXT_PAGE, TEXT_OFFSET, textPage } from "./page.ts";

const MAX_NOTES = 50;
const MAX_SHARED_TEXT = 2 * MAX_TEXT_PAGE;

const RENDER = toggle("Replace embeds and queries by their results, as Obsidian shows the note");

interface Reading {
  path: string;
  text: string;
  /** Set only if the note was rendered. */
  problems?: RenderProblem[];
}

async function renderedReading(context: QueryContext, name: string): Promise<Reading> {
  const { withRendered } = await import("../render/rendered-note.ts");
  return withRendered(
    context,
    name,
    { links: "wiki", medium: "markdown" },
    async ({ draft: { text, part, original, problems } }) => ({
      path: original.note.path,
      text: (part ? text : text.slice(original.bodyStart)).trim(),
      problems,
    }),
  );
}

/** Loads the text for `read` and `read_many`. They share this function, so their offsets are interchangeable. */
async function readingOf(context: QueryContext, name: string, isRendered = false): Promise<Reading> {
  const file = lookUpCanvas(context, name) ?? lookUp(context, name);
  if (file?.extension === "base") {
    if (isRendered)
      context.notices.hint(`This is the text of "${file.path}"; ${formatQuestion("base")} runs its views.`);
    return { path: file.path, text: file.text().trim() };
  }
  if (isRendered) return renderedReading(context, name);
  if (file?.extension === "canvas") return { path: file.path, text: file.text().trim() };
  const passage = askPassage(context, name);
  return { path: passage.note.path, text: passage.text.trim() };
}

async function outlineOf(context: QueryContext, name: string, path: string): Promise<JsonObject> {
  const file = context.vault.fileAt(path);
  if (!(file instanceof Note)) return { path, title: file?.name ?? path, frontmatter: {}, tags: [], headings: [] };
  const { title, frontmatter, tags, headings } = await note.ask(context, {}, name);
  return { path, title, frontmatter, tags, headings };
}

export const read = question({
  summary: note.summary,
  about:
    'Reads a note, a part of one ("Note#Heading" or "Note#^block"), a base or a canvas. Gives path, title, frontmatter, tags, text, and on the first page headings.',
  argument: NOTE_ARGUMENT,
  options: { render: RENDER, offset: TEXT_OFFSET },
  async ask(context, { render, offset = 0 }, name) {
    const { path, text, ...rendering } = await readingOf(context, name, render);
    const outline = { ...(await outlineOf(context, name, path)), ...(offset > 0 && { headings: [] }), ...rendering };
    return { ...bounded(outline), ...textPage("text", text, offset) };
  },
});

/** Divides `room` characters among texts. Short texts fit whole, and the long ones share the rest evenly. */
function sharesOf(lengths: number[], room: number): number[] {
  const shares = lengths.map(() => 0);
  const shortestFirst = lengths.map((length, index) => ({ length, index })).sort((a, b) => a.length - b.length);
  let left = room;
  for (const [served, { length, index }] of shortestFirst.entries()) {
    const share = Math.min(length, Math.floor(left / (lengths.length - served)));
    shares[index] = share;
    left -= share;
  }
  return shares;
}

async function readingOrError(context: QueryContext, name: string, isRendered?: boolean): Promise<Reading | VoriError> {
  try {
    return await readingOf(context, name, isRendered);
  } catch (error) {
    if (error instanceof VoriError) return error;
    throw error;
  }
}

export const readMany = question({
  summary: "Several notes within one budget",
  about:
    "Reads several notes or parts in one call. Short ones come whole, and long ones share what is left. Gives notes: path, text, nextOffset (an offset for `read`), error.",
  options: {
    notes: list(text("note", `Up to ${MAX_NOTES} names, as for \`read\``), { isRequired: true }),
    maxChars: wholeNumber(`For all texts together (default ${MAX_TEXT_PAGE}, at most ${MAX_SHARED_TEXT})`, 1),
    render: RENDER,
  },
  async ask(context, { notes: names = [], maxChars = MAX_TEXT_PAGE, render }) {
    if (names.length > MAX_NOTES)
      throw usageError(`${formatOption("notes")} takes at most ${MAX_NOTES} names, not ${names.length}.`);
    if (maxChars > MAX_SHARED_TEXT) context.notices.hint(`${formatOption("maxChars")} is at most ${MAX_SHARED_TEXT}.`);
    const readings: (Reading | VoriError)[] = [];
    for (const name of names) readings.push(await readingOrError(context, name, render));
    const lengths = readings.map((reading) => (reading instanceof VoriError ? 0 : reading.text.length));
    const shares = sharesOf(lengths, Math.min(maxChars, MAX_SHARED_TEXT));
    const notes = readings.map((reading, index) => {
      if (reading instanceof VoriError)
        return { path: null, text: null, nextOffset: null, error: clipText(reading.message) };
      const { path, text, problems = [] } = reading;
      for (const { line, message } of problems) context.notices.hint(`${path}:${line}: ${message}`);
      const end = endOfTextPage(text, 0, shares[index] ?? 0);
      return { path, text: text.slice(0, end), nextOffset: end < text.length ? end : null, error: null };
    });
    return { notes };
  },
});

export const render = question({
  summary: wholeRender.summary,
  about: wholeRender.about,
  argument: wholeRender.argument,
  options: { ...wholeRender.options, offset: TEXT_OFFSET },
  async ask(context, { links, offset }, name) {
    const { path, markdown, problems } = await wholeRender.ask(context, { links }, name);
    return { ...bounded({ path, problems }), ...textPage("markdown", markdown, offset) };
  },
});

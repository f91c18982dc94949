import type { LinkStyle, Rendered } from "../common/render-shape.ts";
import type { RenderedNote } from "../render/rendered-note.ts";
import { question } from "./definition.ts";
import { oneOf, toggle } from "./options.ts";

export const LINKS = oneOf<LinkStyle>("style", "Write links as wiki (default), markdown or text", [
  "wiki",
  "markdown",
  "text",
]);
export const FILE_FORMAT = oneOf("name", "md (default) or html", ["md", "html"] as const);

export const NO_SCRIPTS = toggle("Leave the JavaScript in notes as written");

export async function recordOfRendered(rendered: RenderedNote): Promise<Rendered> {
  const { original, problems } = rendered.draft;
  return { path: original.note.path, markdown: await rendered.markdown(), problems };
}

export default question({
  summary: "A note with its embeds and queries replaced by their results",
  about:
    "Gives a note as Obsidian shows it. Embedded notes, canvases and bases, DataviewJS, and Dataview, Tasks, Bases and search queries, are replaced by their results in Markdown. What cannot be run stays as written, and is named in `problems`.",
  argument: { name: "note", description: "A note, note#Heading, or a canvas", completes: "note" },
  options: {
    links: LINKS,
    noScripts: NO_SCRIPTS,
    format: {
      ...FILE_FORMAT,
      description: "With html, the answer also has the page, as `html`",
      interfaces: ["library"],
    },
  },
  async ask(base, { links = "wiki", format, noScripts }, name): Promise<Rendered> {
    const context = noScripts ? base.withOptions({ runsScripts: false }) : base;
    const { withRendered } = await import("../render/rendered-note.ts");
    const record = await withRendered(context, name, { links, medium: "markdown" }, recordOfRendered);
    if (format !== "html") return record;
    const { withRedactedVault } = await import("../render/redactors.ts");
    const html = await withRedactedVault(context, (redacted) =>
      withRendered(redacted, name, { links, medium: "page" }, (note) => note.page()),
    );
    return { ...record, html };
  },
});

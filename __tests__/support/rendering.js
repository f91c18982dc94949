import { unpackTar } from "modern-tar";
import { readingView } from "../../src/render/html/reading-view.ts";
import { scannedText } from "../../src/render/scanned-text.ts";
import { vaultOf } from "./library.js";

export const fence = (language, text) => `\`\`\`${language}\n${text}\n\`\`\`\n`;

/** Renders `text` as the note Home.md, beside the other files. */
export const rendered = async (text, files = {}, options = {}) =>
  (await vaultOf({ ...files, "Home.md": text })).render("Home.md", options);

export const markdownOf = async (...parameters) => (await rendered(...parameters)).markdown;

/** Exports a vault and unpacks the archive. Returns each file's text by name, with the problems and warnings. */
export async function exported(vault, options = {}) {
  const archive = await vault.export(options);
  const chunks = [];
  for await (const chunk of archive) chunks.push(chunk);
  const entries = await unpackTar(Buffer.concat(chunks), { strict: true });
  const files = Object.fromEntries(
    entries.map(({ header, data }) => [header.name, Buffer.from(data ?? []).toString()]),
  );
  return { files, problems: archive.problems, warnings: archive.warnings };
}

/** Scans a text as if it were a note. */
export const sourceOf = (markdown) => scannedText({ source: () => ({}), path: "a.md", savedLine: Number }, markdown);

/** A stub link writer that gives each link the address `at-OFFSET`, from its position in the text. */
const writer = {
  targets: ({ spans }) =>
    spans.links.map((span) => ({ span, kind: span.link.embed ? "media" : "link", address: `at-${span.start}` })),
};

/** Renders a text to the reading view with a stub vault, which is fast enough for a property test. */
export function viewOf(markdown, { medium, hint = () => {} } = {}) {
  const source = sourceOf(markdown);
  const vault = { settings: () => ({}), options: {}, kind: {}, lacksPlugin: () => true };
  return readingView(
    { original: source, source, part: {}, edits: [], medium },
    { vault, notices: { hint } },
    writer,
    "markdown",
  );
}

/** What the `<article>` of the page for `text` holds, on one line. */
export const articleOf = async (text, files) =>
  /<article>(.*)<\/article>/s.exec((await rendered(text, files, { format: "html" })).html)[1].replaceAll("\n", "");

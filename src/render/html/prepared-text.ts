// Prepares the input for micromark. Code, math, HTML, tags, wikilinks, and task and callout markers become
// placeholders. micromark handles only paragraphs, lists, tables, emphasis and Markdown links, where it agrees with the
// scanner.
import { groupBy } from "../../common/collections.ts";
import {
  applyEdits,
  type Edit,
  isInside,
  lineEndAt,
  type Range,
  sortEdits,
  startingIn,
  within,
} from "../../common/edits.ts";
import { escapeHtml, fold } from "../../common/text.ts";
import { unescapeMarkdown } from "../../core/markdown/links.ts";
import { idsOfHeadings } from "../heading-anchors.ts";
import { type ScannedText, withoutPrefix, withSpaceBefore } from "../scanned-text.ts";
import { MARK, type Placeholders } from "./placeholders.ts";
import { htmlOfBlock, tagEdits } from "./raw-html.ts";
import { element, htmlOf } from "./tree.ts";

const replaced = ({ start, end }: Range, text: string): Edit => ({ start, end, text });
const html = (name: string, attributes: Record<string, string>, text = ""): string =>
  htmlOf(element(name, attributes, [text]));

function blockEdits(source: ScannedText, placeholders: Placeholders): Edit[] {
  const { text, spans } = source;
  return [
    ...spans.fences.map((fence) => {
      const [language] = unescapeMarkdown(fence.info).split(/\s/, 1);
      const code = html(
        "code",
        language ? { class: `language-${language}` } : {},
        fence.content && `${fence.content}\n`,
      );
      return replaced(fence, placeholders.block(`<pre>${code}</pre>`));
    }),
    ...spans.htmlBlocks.map((block) => {
      // An HTML comment may extend past the end of the block that it starts in.
      const end = Math.max(block.end, startingIn(spans.htmlComments, block).at(-1)?.end ?? 0);
      return replaced(
        { ...block, end },
        placeholders.block(htmlOfBlock(source, block)) + (end > block.end ? `\n${block.prefix}` : ""),
      );
    }),
    ...spans.math.map((span) => {
      const written = withoutPrefix(text.slice(span.start, span.end), span.prefix);
      const formula = written.replace(/^\$\$?|\$?\$$/g, "").trim();
      const code = html(
        "code",
        { class: written.startsWith("$$") ? "math display" : "math", "data-at": `${span.start}` },
        formula,
      );
      if (!span.isBlock) return replaced(span, placeholders.inline(code));
      // Text after the closing `$$` on the same line starts a new paragraph.
      const goesOn = text.slice(span.end, lineEndAt(text, span.end)).trim() !== "";
      return replaced(
        span,
        placeholders.block(`<p>${code}</p>`) + (goesOn ? `\n${span.prefix}${placeholders.inline("")}` : ""),
      );
    }),
    ...spans.blockIds.map((block) => {
      const anchor = html("span", { id: `^${block.id}` });
      const isWhole = block.isAlone && /^\s*?(?:\n[ \t>]*(?:\n|$)|$)/.test(text.slice(block.end, block.end + 200));
      return isWhole
        ? replaced(block, placeholders.block(anchor))
        : replaced(withSpaceBefore(text, block), placeholders.inline(anchor));
    }),
  ];
}

/**
 * Inserts `x-…` marker elements, which `obsidian-blocks.ts` uses to recognize headings, tasks, callouts and
 * admonitions.
 */
function markerEdits(source: ScannedText, placeholders: Placeholders): Edit[] {
  const { spans } = source;
  const marker = (name: string, attributes: Record<string, string>): string =>
    placeholders.inline(html(name, attributes));
  const ids = idsOfHeadings(source, true);
  const ofHeadings = new Set(ids);
  return [
    ...spans.headings.map(({ start, end }, index) => ({
      start: end,
      end,
      text: start === end ? "" : ` ${marker("x-heading", { id: ids[index] ?? "" })}`,
    })),
    ...spans.attributes.map(({ id, ...span }) =>
      replaced(span, id && !ofHeadings.has(id) ? marker("span", { id }) : placeholders.inline("")),
    ),
    ...spans.checkboxes.map((box) => replaced(box, marker("x-task", { status: box.status }))),
    ...spans.callouts.map(({ kind, fold, level, ...span }) =>
      replaced(span, marker("x-callout", { kind, fold, level: `${level}` })),
    ),
    // Write an admonition as a list item, since both contain the lines indented by four columns.
    ...spans.admonitions.map((span) =>
      replaced(span, `+   ${marker("x-admonition", { mark: source.text[span.start] ?? "" })}`),
    ),
  ];
}

function inlineEdits({ text, spans }: ScannedText, placeholders: Placeholders): Edit[] {
  const tags = spans.htmlTags.filter(({ start }) => !isInside(spans.htmlBlocks, start));
  const edits = [
    ...spans.code.map((span) => replaced(span, `<code>${escapeHtml(span.code)}</code>`)),
    ...spans.tags.map((span) => replaced(span, html("span", { class: "tag" }, text.slice(span.start, span.end)))),
    ...[...groupBy(tags, ({ line }) => line).values()].flatMap(tagEdits),
    ...spans.htmlComments.filter(({ start }) => !isInside(spans.htmlBlocks, start)).map((span) => replaced(span, "")),
  ];
  return edits.map((edit) => replaced(edit, placeholders.inline(edit.text)));
}

/**
 * Hides from micromark the `]` characters that the scanner did not treat as link syntax. Otherwise [a](`b c`) would
 * become a link once a placeholder replaces the code span. Runs of `]` are hidden too, since they take micromark
 * quadratic time.
 */
function bracketEdits({ text, spans, bodyStart }: ScannedText, placeholders: Placeholders): Edit[] {
  const ends = [...spans.links, ...spans.webLinks].map(({ textEnd, end }) => ({ start: textEnd, end, text: "" }));
  const labels = spans.footnotes.map(({ start, label }) => ({ start, end: start + `[^${label}]:`.length, text: "" }));
  const known = sortEdits([
    ...ends,
    ...labels,
    ...[...spans.definitions, ...spans.footnoteCalls].map((each) => replaced(each, "")),
  ]);
  // The pattern's first alternative skips escaped characters.
  return [...text.matchAll(/\\[[\]\\]|\](?=[(:\]])/g)]
    .filter(({ 0: found, index }) => found === "]" && index >= bodyStart && !isInside(known, index))
    .map(({ index }) => ({ start: index, end: index + 1, text: placeholders.inline("]") }));
}

/**
 * Repeats the label of each `[label]` and `[text][label]` as it was written. micromark would not find the definition of a
 * label in which a placeholder has replaced code, math or a tag.
 */
function referenceEdits({ text, spans }: ScannedText): Edit[] {
  const references = [
    ...spans.webLinks.filter(({ destination }) => destination !== undefined),
    ...spans.links.filter(({ link }) => link.byReference),
  ];
  return references.map(({ start, textEnd, end }) => {
    const label = text.slice(textEnd + "][".length, end - 1) || text.slice(text.indexOf("[", start) + 1, textEnd);
    return { start: textEnd, end, text: `][${label.replace(/\n[ \t>]*/g, " ")}]` };
  });
}

/** Gives each inline footnote a label that the note does not use, since micromark supports only labelled footnotes. */
function inlineFootnoteEdits({ spans }: ScannedText): Edit[] {
  const taken = new Set([...spans.footnotes, ...spans.footnoteCalls].map(({ label }) => fold(label)));
  let count = 0;
  return spans.inlineFootnotes.map((span) => {
    do count++;
    while (taken.has(`inline-${count}`));
    return replaced(span, `[^inline-${count}]`);
  });
}

/** Returns the Markdown to pass to micromark. `others` are additional edits, for links and inline fields. */
export function preparedText(source: ScannedText, others: Edit[], placeholders: Placeholders): string {
  const { bodyStart } = source;
  const text = source.text.replaceAll(MARK, "\ufffd");
  const edits = sortEdits(
    [blockEdits, markerEdits, inlineEdits, bracketEdits]
      .flatMap((each) => each(source, placeholders))
      .concat(others, referenceEdits(source)),
  );
  const footnotes = sortEdits(inlineFootnoteEdits(source));
  const definitions = footnotes.map(({ start, end, text: call }) => {
    const content = { start: start + "^[".length, end: end - 1 };
    return `\n\n${call}: ${placeholders.inline("")}${applyEdits(text, within(edits, content), content).replace(/\n[ \t>]*/g, " ")}`;
  });
  const body = { start: bodyStart, end: text.length };
  // The empty placeholder stops micromark from parsing `[^label]:` as a definition, or `[^label](…)` as a link.
  const calls = footnotes.map((call) => replaced(call, call.text + placeholders.inline("")));
  return applyEdits(text, sortEdits([...calls, ...edits]), body) + definitions.join("");
}

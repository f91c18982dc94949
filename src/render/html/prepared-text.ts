// The text that micromark is handed. Code, math, HTML, tags, wikilinks and the marks of tasks and callouts are stand-ins,
// which leaves it the paragraphs, lists, tables, emphasis and Markdown links. On those it agrees with the scanner.
import { groupBy } from "../../common/collections.ts";
import { type Edit, edited, isInside, lineEndAt, ordered, type Range, startingIn, within } from "../../common/edits.ts";
import { escapeHtml } from "../../common/text.ts";
import { unescapeMarkdown } from "../../core/markdown/links.ts";
import { idsOfHeadings } from "../heading-anchors.ts";
import { type ScannedText, withoutPrefix, withSpaceBefore } from "../scanned-text.ts";
import { htmlOfBlock, tagEdits } from "./own-html.ts";
import { MARK, type StandIns } from "./stand-ins.ts";
import { element, htmlOf } from "./tree.ts";

const replaced = ({ start, end }: Range, text: string): Edit => ({ start, end, text });
const html = (name: string, attributes: Record<string, string>, text = ""): string =>
  htmlOf(element(name, attributes, [text]));

function blockEdits(source: ScannedText, standIns: StandIns): Edit[] {
  const { text, spans } = source;
  return [
    ...spans.fences.map((fence) => {
      const [language] = unescapeMarkdown(fence.info).split(/\s/, 1);
      const code = html(
        "code",
        language ? { class: `language-${language}` } : {},
        fence.content && `${fence.content}\n`,
      );
      return replaced(fence, standIns.block(`<pre>${code}</pre>`));
    }),
    ...spans.htmlBlocks.map((block) => {
      // A comment may outlast the block in which it begins.
      const end = Math.max(block.end, startingIn(spans.htmlComments, block).at(-1)?.end ?? 0);
      return replaced(
        { ...block, end },
        standIns.block(htmlOfBlock(source, block)) + (end > block.end ? `\n${block.prefix}` : ""),
      );
    }),
    ...spans.math.map((span) => {
      const written = withoutPrefix(text.slice(span.start, span.end), span.prefix);
      const formula = written.replace(/^\$\$?|\$?\$$/g, "").trim();
      const code = html("code", { class: written.startsWith("$$") ? "math display" : "math" }, formula);
      if (!span.isBlock) return replaced(span, standIns.inline(code));
      // What follows the closing `$$` on its line is a paragraph.
      const goesOn = text.slice(span.end, lineEndAt(text, span.end)).trim() !== "";
      return replaced(
        span,
        standIns.block(`<p>${code}</p>`) + (goesOn ? `\n${span.prefix}${standIns.inline("")}` : ""),
      );
    }),
    ...spans.blockIds.map((block) => {
      const anchor = html("span", { id: `^${block.id}` });
      const isWhole = block.isAlone && /^\s*?(?:\n[ \t>]*(?:\n|$)|$)/.test(text.slice(block.end, block.end + 200));
      return isWhole
        ? replaced(block, standIns.block(anchor))
        : replaced(withSpaceBefore(text, block), standIns.inline(anchor));
    }),
  ];
}

/** Elements whose names begin with `x-` tell `obsidian-blocks.ts` what the block around them is. */
function markerEdits(source: ScannedText, standIns: StandIns): Edit[] {
  const { spans } = source;
  const marker = (name: string, attributes: Record<string, string>): string => standIns.inline(html(name, attributes));
  const ids = idsOfHeadings(source, true);
  const ofHeadings = new Set(ids);
  return [
    ...spans.headings.map(({ start, end }, index) => ({
      start: end,
      end,
      text: start === end ? "" : ` ${marker("x-heading", { id: ids[index] ?? "" })}`,
    })),
    ...spans.attributes.map(({ id, ...span }) =>
      replaced(span, id && !ofHeadings.has(id) ? marker("span", { id }) : standIns.inline("")),
    ),
    ...spans.checkboxes.map((box) => replaced(box, marker("x-task", { status: box.status }))),
    ...spans.callouts.map(({ kind, fold, level, ...span }) =>
      replaced(span, marker("x-callout", { kind, fold, level: `${level}` })),
    ),
    // Like an admonition, this list item holds what is indented by four columns.
    ...spans.admonitions.map((span) =>
      replaced(span, `+   ${marker("x-admonition", { mark: source.text[span.start] ?? "" })}`),
    ),
  ];
}

function inlineEdits({ text, spans }: ScannedText, standIns: StandIns): Edit[] {
  const tags = spans.htmlTags.filter(({ start }) => !isInside(spans.htmlBlocks, start));
  const edits = [
    ...spans.code.map((span) => replaced(span, `<code>${escapeHtml(span.code)}</code>`)),
    ...spans.tags.map((span) => replaced(span, html("span", { class: "tag" }, text.slice(span.start, span.end)))),
    ...[...groupBy(tags, ({ line }) => line).values()].flatMap(tagEdits),
    ...spans.htmlComments.filter(({ start }) => !isInside(spans.htmlBlocks, start)).map((span) => replaced(span, "")),
  ];
  return edits.map((edit) => replaced(edit, standIns.inline(edit.text)));
}

/** Once a stand-in has taken the place of a code span, `[a](`b c`)` would be a link. The scanner saw none there.
 * A run of `]` goes too, since it takes micromark quadratic time. */
function bracketEdits({ text, spans, bodyStart }: ScannedText, standIns: StandIns): Edit[] {
  const ends = [...spans.links, ...spans.webLinks].map(({ textEnd, end }) => ({ start: textEnd, end, text: "" }));
  const labels = spans.footnotes.map(({ start, label }) => ({ start, end: start + `[^${label}]:`.length, text: "" }));
  const known = ordered([
    ...ends,
    ...labels,
    ...[...spans.definitions, ...spans.footnoteCalls].map((each) => replaced(each, "")),
  ]);
  // The first half of the pattern steps over escapes.
  return [...text.matchAll(/\\[[\]\\]|\](?=[(:\]])/g)]
    .filter(({ 0: found, index }) => found === "]" && index >= bodyStart && !isInside(known, index))
    .map(({ index }) => ({ start: index, end: index + 1, text: standIns.inline("]") }));
}

/** `others` are the edits of its links and fields. */
export function preparedText(source: ScannedText, others: Edit[], standIns: StandIns): string {
  const { spans, bodyStart } = source;
  const text = source.text.replaceAll(MARK, "\ufffd");
  const edits = ordered(
    [blockEdits, markerEdits, inlineEdits, bracketEdits].flatMap((each) => each(source, standIns)).concat(others),
  );
  // micromark reads only footnotes that have a label.
  const footnotes = ordered(spans.inlineFootnotes.map((span, index) => replaced(span, `[^inline-${index + 1}]`)));
  const definitions = footnotes.map(({ start, end, text: call }) => {
    const content = { start: start + "^[".length, end: end - 1 };
    return `\n\n${call}: ${standIns.inline("")}${edited(text, within(edits, content), content).replace(/\n[ \t>]*/g, " ")}`;
  });
  const body = { start: bodyStart, end: text.length };
  return edited(text, ordered([...footnotes, ...edits]), body) + definitions.join("");
}

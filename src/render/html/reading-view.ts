// Builds an element tree that mirrors Obsidian's reading view, for HTML or terminal output.
//
// `prepared-text.ts` replaces scanned syntax with placeholders, micromark renders the rest, and `tree.ts` parses the
// HTML. `obsidian-blocks.ts` then builds callouts and tasks. `page.ts` sanitizes the result and wraps it in a page.
import type { LinkStyle } from "../../common/render-shape.ts";
import { escapeHtml } from "../../common/text.ts";
import { hidesContent } from "../../core/markdown/hidden-html.ts";
import type { QueryContext } from "../../core/select/query-context.ts";
import { dataviewSettings } from "../../languages/dataview/settings.ts";
import { bannerOf, isBannerKey } from "../banner.ts";
import { hasDataview } from "../fences/table.ts";
import type { LinkWriter } from "../link-writer.ts";
import { asParagraph } from "../place.ts";
import { shownProperties } from "../properties.ts";
import type { Draft } from "../renderer.ts";
import { type ScannedText, scannedText } from "../scanned-text.ts";
import { Highlighter } from "./code.ts";
import { fieldEdits } from "./field-edits.ts";
import { joinFoldedBlocks } from "./folded-blocks.ts";
import { LayoutLimit } from "./layout-limit.ts";
import { Typesetter } from "./math.ts";
import { htmlOfMarkdown } from "./micromark.ts";
import {
  asAdmonition,
  asCallout,
  asChoice,
  asTask,
  breakLines,
  isEmptyHeader,
  withId,
  withoutAdmonitions,
} from "./obsidian-blocks.ts";
import { linkEdits, PLAIN_TEXT } from "./page-links.ts";
import { Placeholders } from "./placeholders.ts";
import { preparedText } from "./prepared-text.ts";
import { shownText, withinLimit } from "./shown-text.ts";
import { type Element, hasClass, isElement, type Node, textIn, transform, treeOf } from "./tree.ts";

function inReadingView(node: Element, hasStrictLineBreaks: boolean): Node | Node[] {
  const { name } = node;
  joinFoldedBlocks(node);
  if (name === "p" || name === "li") breakLines(node, hasStrictLineBreaks);
  if (/^h[1-6]$/.test(name)) return withId(node);
  if (name === "thead" && isEmptyHeader(node)) return [];
  if (name === "li") return asAdmonition(asTask(node));
  if (name === "option") return { ...node, name: "span", attributes: { ...node.attributes, class: "option" } };
  if (name === "select") return asChoice(node);
  if (name === "ul") return withoutAdmonitions(node);
  return name === "blockquote" ? asCallout(node) : node;
}

/**
 * Builds the element tree for a draft. Its URLs are the same as with `--links markdown`. The tree is not sanitized yet.
 */
export async function readingView(
  draft: Draft,
  { vault, graph, notices }: QueryContext,
  writer: LinkWriter,
  style: LinkStyle,
): Promise<Element> {
  const { strictLineBreaks, propertiesInDocument } = vault.settings(".obsidian/app.json");
  const hidesKeys = hasDataview(vault) && dataviewSettings(vault).prettyRenderInlineFields;
  const render = async (source: ScannedText): Promise<string> => {
    const placeholders = new Placeholders();
    const targets = await writer.targets(source, style === "text" ? "text" : "page", !draft.part);
    const fields = hidesKeys ? fieldEdits(source, placeholders) : [];
    const markdown = preparedText(source, [...linkEdits(source, targets, placeholders), ...fields], placeholders);
    return placeholders.substitute(htmlOfMarkdown(markdown, source.note.source().syntax));
  };
  const { note } = draft.original;
  const limit = new LayoutLimit();
  const shown = shownText(draft, (hint) => notices.hint(hint));
  const { source, warn } = withinLimit(shown, limit);
  const renderProperty = (markdown: string): Promise<string> =>
    render(
      withinLimit({ source: scannedText(note, markdown), warn: (_, cause) => shown.warn(0, cause) }, limit).source,
    );

  const isPage = draft.medium === "page";
  const banner = isPage && !draft.part ? bannerOf(note, graph) : undefined;
  let rows = "";
  for (const { key, markdown } of draft.part || propertiesInDocument === "hidden" ? [] : shownProperties(note)) {
    if (banner && isBannerKey(key)) continue;
    const value = PLAIN_TEXT.test(markdown) ? markdown : await renderProperty(asParagraph(markdown));
    rows += `<tr><td>${escapeHtml(key)}</td><td>${value.replace(/^<p>|<\/p>$/g, "")}</td></tr>`;
  }
  const properties = rows && `<div class="properties"><table><tbody>${rows}</tbody></table></div>\n`;
  const tree = treeOf((banner ? await renderProperty(banner) : "") + properties + (await render(source)));
  // GitHub and site generators join the lines of a paragraph.
  const isStrict = strictLineBreaks === true || vault.isPublished;
  const [math, code] = isPage ? [new Typesetter(warn), new Highlighter()] : [];
  transform(tree, (node) => {
    // Hidden HTML was already removed from the text, but a style written with entities is recognizable only now that it
    // is decoded.
    if (hidesContent(node.name, node.attributes)) return [];
    if (node.name !== "code") return inReadingView(node, isStrict);
    if (hasClass(node, "math")) math?.typeset(node, Number(node.attributes["data-at"]) || 0);
    else code?.highlight(node);
    return node;
  });
  joinFoldedBlocks(tree);
  return tree;
}

/** True if the note starts with an `<h1>`, in which case the note's name need not be shown above it. */
export function hasOwnTitle({ children }: Element): boolean {
  const first = children.find(
    (child) =>
      textIn(child).trim() !== "" &&
      !(isElement(child) && ["banner", "properties"].includes(child.attributes.class ?? "")),
  );
  return isElement(first, "h1");
}

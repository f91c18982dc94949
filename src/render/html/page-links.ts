import { normalizeUri } from "micromark-util-sanitize-uri";
import type { Edit } from "../../common/edits.ts";
import { escapeHtml } from "../../common/text.ts";
import { labelOf, unescapeMarkdown } from "../../core/markdown/links.ts";
import type { Target } from "../link-writer.ts";
import { asMarkdownLink, asText } from "../links.ts";
import { captionOf } from "../media.ts";
import { visibleLabel } from "../redactors.ts";
import type { ScannedText } from "../scanned-text.ts";
import type { Placeholders } from "./placeholders.ts";
import { element, htmlOf } from "./tree.ts";

const UNRESOLVED = '<span class="unresolved">';

function htmlOfWikilink({ span: { link }, kind, address: written }: Target): string {
  const address = normalizeUri(written);
  if (kind === "media") return `<img src="${escapeHtml(address)}" alt="${escapeHtml(visibleLabel(link.text ?? ""))}">`;
  const label = escapeHtml(visibleLabel(labelOf(link.embed ? { ...link, text: captionOf(link.text) } : link)));
  if (kind === "link") return `<a href="${escapeHtml(address)}">${label}</a>`;
  return kind === "unresolved" ? `${UNRESOLVED}${label}</span>` : label;
}

/** Matches text that needs no Markdown parsing: letters, digits and harmless punctuation, with no URL. */
export const PLAIN_TEXT = /^(?!.*(?::\/\/|www\.))[\p{L}\p{N} ,.:;?'’/+-]*$/u;

/**
 * Renders web links with plain labels directly. URLs make up half of some notes, and micromark is slow on every
 * character.
 */
function plainWebLinkEdits({ text, spans }: ScannedText, placeholders: Placeholders): Edit[] {
  return spans.webLinks.flatMap(({ start, textEnd, end, web }) => {
    const isPicture = text[start] === "!";
    const label = text.slice(start + (isPicture ? 2 : 1), textEnd);
    if (!web || !PLAIN_TEXT.test(label)) return [];
    const address = normalizeUri(unescapeMarkdown(web.address));
    const title = web.title && { title: unescapeMarkdown(web.title) };
    const link = isPicture
      ? element("img", { src: address, alt: label, ...title })
      : element("a", { href: address, ...title }, [label]);
    return { start, end, text: placeholders.inline(htmlOf(link)) };
  });
}

/**
 * Replaces wikilinks with placeholders. Markdown links are left to micromark, since their text may contain Markdown.
 */
export function linkEdits(source: ScannedText, targets: Target[], placeholders: Placeholders): Edit[] {
  const { text } = source;
  const toFiles = targets.flatMap((target) => {
    const { span, kind, address } = target;
    if (span.link.kind === "wikilink")
      return { start: span.start, end: span.end, text: placeholders.inline(htmlOfWikilink(target)) };
    if (kind === "link" || kind === "media") return asMarkdownLink(text, span, address, kind === "media");
    const [opener, closer] = kind === "unresolved" ? [UNRESOLVED, "</span>"] : ["", ""];
    return asText(span, placeholders.inline(opener), placeholders.inline(closer));
  });
  return [...toFiles, ...plainWebLinkEdits(source, placeholders)];
}

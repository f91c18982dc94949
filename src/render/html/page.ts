import { escapeHtml } from "../../common/text.ts";
import { oneLine } from "../../output/safe-text.ts";
import { mathStyle } from "./math.ts";
import { hasOwnTitle } from "./reading-view.ts";
import { sanitized } from "./sanitize.ts";
import { styleFor } from "./style.ts";
import { type Element, element, hasClass, isElement } from "./tree.ts";

/** Serializes a reading view as safe HTML, for an element of the class `note-body`. */
export function articleOf(content: Element, webImages = false): string {
  return sanitized(content, webImages);
}

/**
 * Builds a complete HTML page. With `listAddress` (in an export), the page may load local media and links to the note
 * list.
 */
export function pageOf(title: string, content: Element, listAddress?: string): string {
  const media = listAddress === undefined ? "data:" : "'self' data:";
  const policy = `default-src 'none'; style-src 'unsafe-inline'; img-src ${media}; media-src ${media}; base-uri 'none'; form-action 'none'`;
  const name = escapeHtml(oneLine(title));
  const [first, ...rest] = content.children;
  const hasBanner = isElement(first) && hasClass(first, "banner");
  const heading = hasOwnTitle(content) ? [] : [element("h1", {}, [oneLine(title)])];
  const article = articleOf(hasBanner ? { ...content, children: [first, ...heading, ...rest] } : content);
  return [
    "<!doctype html>",
    "<html>",
    '<meta charset="utf-8">',
    `<meta http-equiv="Content-Security-Policy" content="${policy}">`,
    '<meta name="viewport" content="width=device-width, initial-scale=1">',
    `<title>${name}</title>`,
    `<style>${article.includes("<math") ? mathStyle() : ""}${styleFor(article)}</style>`,
    ...(listAddress ? [`<nav><a href="${escapeHtml(listAddress)}">All notes</a></nav>`] : []),
    '<main class="note-body">',
    ...(hasBanner || heading.length === 0 ? [] : [`<h1>${name}</h1>`]),
    article,
    "</main>",
    "</html>\n",
  ].join("\n");
}

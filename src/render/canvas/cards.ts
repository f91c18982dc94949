// Converts each kind of canvas card to equivalent Markdown.
import { usageError } from "../../common/errors.ts";
import { fileNameOf } from "../../common/paths.ts";
import { excerpt } from "../../common/text.ts";
import type { LinkGraph } from "../../core/graph/link-graph.ts";
import { withoutComments } from "../../core/markdown/removals.ts";
import { documentOf, scanStructure } from "../../core/markdown/scan.ts";
import { shownText } from "../../core/markdown/shown-text.ts";
import { type Canvas, type Card, fileLinkOf } from "../../core/vault/canvas.ts";
import { isDrawing } from "../../core/vault/drawing.ts";
import { Note } from "../../core/vault/note.ts";
import { oneLine } from "../../output/safe-text.ts";
import { escapeText, linkTo, webLink } from "../links.ts";
import { asParagraph } from "../place.ts";

export const plainLine = (text: string): string => asParagraph(escapeText(oneLine(text).trim()));

function fileCard(graph: LinkGraph, canvas: Canvas, card: Card): string {
  const link = fileLinkOf(card);
  const file = link && graph.resolve(link, canvas);
  if (!file) throw usageError(link ? `"${link.target}" leads nowhere` : "a file card names no file");
  const embed = `!${linkTo(file, null, link.subpath)}`;
  // Obsidian shows the file name above a card. Do not link to a base or canvas, or an export would include that file.
  if (file.extension === "base" || file.extension === "canvas") return `**${escapeText(file.name)}**\n\n${embed}`;
  return file instanceof Note && !isDrawing(file) ? `**${linkTo(file, file.name, link.subpath)}**\n\n${embed}` : embed;
}

/** Returns a card as Markdown. Throws if its type is unknown or its file is missing. */
export function markdownOfCard(graph: LinkGraph, canvas: Canvas, card: Card): string {
  const { type, text, url } = card;
  if (type === "text") return text;
  if (type === "file") return fileCard(graph, canvas, card);
  if (type === "link") return /^https?:\/\//i.test(url) ? webLink(url, url) : plainLine(url);
  throw usageError(type === "" ? "a card has no type" : `a card of the type "${type}" cannot be shown`);
}

/** Returns the first line of text, or else the language of the first code block. */
function openingOf(markdown: string): string {
  const { textLines, blocks } = scanStructure(documentOf(withoutComments(documentOf(markdown))));
  const language = blocks.find(({ info }) => info !== "")?.info;
  return shownText(textLines[0]?.text.replace(/^!\[\[/, "[[") ?? "") || (language ? `${language} block` : "");
}

/** Returns a short plain-text name that identifies the card to a reader. */
export function nameOfCard({ type, text, file, url, label }: Card): string {
  const name = type === "text" ? openingOf(text) : fileNameOf(file).replace(/\.md$/, "") || url || label;
  return excerpt(name.trim()) || (type === "group" ? "A group" : "A card");
}

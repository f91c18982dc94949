import { extractHeadingId, idInAttributes } from "../explicit-ids.ts";
import type { Block, BlockId, Heading } from "../facts.ts";
import { attributesOf } from "../html-tags.ts";
import { foundHtml } from "./html.ts";
import { textAt } from "./memory.ts";
import { foundSpans } from "./spans.ts";

let ids: BlockId[] = [];
/**
 * Maps a line number to the id in an attribute list (`{#id}`) that starts that line. Such an id applies to the block
 * above or below.
 */
let idsAlone = new Map<number, string>();

export function beginIds(): void {
  ids = [];
  if (idsAlone.size > 0) idsAlone = new Map();
}

/** Returns the explicit ids found by the last scan, and sets `id` on the headings that have one. */
export function foundIds(headings: Heading[], blocks: Block[]): BlockId[] {
  for (const tag of foundHtml().htmlTags.filter(({ text }) => /id|name/i.test(text)))
    for (const { name, value } of attributesOf(tag))
      if ((name === "id" || name === "name") && /^[^{]/.test(value)) ids.push({ id: value, line: tag.line });
  // Block ranges are needed only for attribute lists on their own line, which few notes have.
  const endLines = new Map((idsAlone.size > 0 ? blocks : []).map(({ line, endLine }) => [line, endLine]));
  const known = new Set(ids.map(({ id, line }) => `${line} ${id}`));
  for (const heading of headings) {
    const { line } = heading;
    extractHeadingId(heading);
    if (heading.id !== undefined && !known.has(`${line} ${heading.id}`)) ids.push({ id: heading.id, line });
    const below = (endLines.get(line) ?? line) + 1;
    // An attribute list above a heading applies to the heading only if the list is a paragraph by itself.
    const beside = idsAlone.get(below) ?? (endLines.has(line - 1) ? idsAlone.get(line - 1) : undefined);
    idsAlone.delete(below);
    if (beside !== undefined) heading.id ??= beside;
  }
  return ids.sort((a, b) => a.line - b.line);
}

export const idHost = {
  attributes(start: number, end: number, line: number, isAlone: number): boolean {
    const id = idInAttributes(textAt(start, end));
    if (id) ids.push({ id, line });
    if (id && isAlone === 1) idsAlone.set(line, id);
    if (id !== undefined) foundSpans()?.attributes.push({ start, end, line, id });
    return id !== undefined;
  },
};

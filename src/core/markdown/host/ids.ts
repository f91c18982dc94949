import { idInAttributes, partHeadingFromId } from "../explicit-ids.ts";
import type { Block, BlockId, Heading } from "../facts.ts";
import { attributesOf } from "../html-tags.ts";
import { foundHtml } from "./html.ts";
import { textAt } from "./memory.ts";
import { foundSpans } from "./spans.ts";

let ids: BlockId[] = [];
/** By line, the ids whose attributes begin it. They belong to the block next to them. */
let idsAlone = new Map<number, string>();

export function beginIds(): void {
  ids = [];
  idsAlone = new Map();
}

/** Also gives the headings their ids. */
export function foundIds(headings: Heading[], blocks: Block[]): BlockId[] {
  for (const tag of foundHtml().htmlTags.filter(({ text }) => /id|name/i.test(text)))
    for (const { name, value } of attributesOf(tag))
      if ((name === "id" || name === "name") && /^[^{]/.test(value)) ids.push({ id: value, line: tag.line });
  // Only attributes that stand alone need the extents of blocks, and few notes have any.
  const endLines = new Map((idsAlone.size > 0 ? blocks : []).map(({ line, endLine }) => [line, endLine]));
  const known = new Set(ids.map(({ id, line }) => `${line} ${id}`));
  for (const heading of headings) {
    const { line } = heading;
    partHeadingFromId(heading);
    if (heading.id !== undefined && !known.has(`${line} ${heading.id}`)) ids.push({ id: heading.id, line });
    const below = (endLines.get(line) ?? line) + 1;
    // Attributes above a heading are its own only if they are a paragraph to themselves.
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

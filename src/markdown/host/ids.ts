import { idInAttributes, idsInHtml, partHeadingFromId } from "../explicit-ids.ts";
import type { Block, BlockId, Heading } from "../facts.ts";
import { textAt } from "./memory.ts";

let ids: BlockId[] = [];
/** By line, the ids whose attributes begin it. They belong to the block next to them. */
let idsAlone = new Map<number, string>();

export function beginIds(): void {
  ids = [];
  idsAlone = new Map();
}

/** Also gives the headings their ids. */
export function foundIds(headings: Heading[], blocks: Block[]): BlockId[] {
  const endLines = new Map(blocks.map(({ line, endLine }) => [line, endLine]));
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
  html(start: number, end: number, line: number): void {
    for (const id of idsInHtml(textAt(start, end), line)) ids.push(id);
  },
  attributes(start: number, end: number, line: number, isAlone: number): boolean {
    const id = idInAttributes(textAt(start, end));
    if (id) ids.push({ id, line });
    if (id && isAlone === 1) idsAlone.set(line, id);
    return id !== undefined;
  },
};

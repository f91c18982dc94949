import { cached, countBefore } from "../../common/collections.ts";
import { notFound } from "../../common/errors.ts";
import type { Section } from "../../common/shapes.ts";
import { didYouMean } from "../../common/suggest.ts";
import { Anchors, blockIdIn } from "../graph/anchors.ts";
import type { BlockId, Heading, Structure } from "../markdown/facts.ts";
import type { Note } from "../vault/note.ts";

export type LineRange = {
  line: number;
  endLine: number;
};

export function headingAbove(headings: Heading[], line: number): string | null {
  return headings[countBefore(headings, (heading) => heading.line <= line) - 1]?.text ?? null;
}

/** Returns each heading's section, which runs until the next heading of the same or a higher level. */
export function sectionsOf(headings: Heading[], lastLine: number): Section[] {
  const open: Section[] = [];
  return headings.map(({ level, text, line }) => {
    for (let last = open.at(-1); last && last.level >= level; last = open.at(-1)) {
      last.endLine = line - 1;
      open.pop();
    }
    const section = { level, text, line, endLine: lastLine };
    open.push(section);
    return section;
  });
}

export const containsLine = ({ line, endLine }: LineRange, wanted: number): boolean =>
  line <= wanted && wanted <= endLine;

/** Returns the range of the list item (with its children) or other block that contains a line. */
function blockAt({ items, blocks }: Structure, line: number): LineRange {
  const item = items[countBefore(items, (each) => each.line <= line) - 1];
  if (item && containsLine(item, line)) return { line: item.line, endLine: item.lastLine };
  const block = blocks[countBefore(blocks, ({ endLine }) => endLine < line)];
  return block && containsLine(block, line) ? block : { line, endLine: line };
}

/** Returns the range of the whole list, quote or table that ends above the line `below`. */
function wholeAbove({ items, blocks }: Structure, lines: string[], below: number): LineRange | undefined {
  const [above, ...earlier] = blocks.filter(({ line }) => line < below).reverse();
  if (!above) return undefined;
  let line = items.findLast((item) => item.line <= above.line && above.line <= item.lastLine)?.listLine ?? above.line;
  for (const block of earlier) {
    if (block.line >= line) continue;
    if (block.kind === "heading" || lines.slice(block.endLine, line - 1).some((text) => text.trim() === "")) break;
    line = block.line;
  }
  return { line, endLine: above.endLine };
}

/**
 * If the range ends a blockquote or callout, extends it to the whole quote, because a block id there refers to all of
 * it.
 */
function withWholeQuote({ items }: Structure, lines: string[], { line, endLine }: LineRange): LineRange {
  const isQuoted = (number: number): boolean => lines[number - 1]?.startsWith(">") ?? false;
  const isItem = items.some((item) => item.line === line) && isQuoted(endLine);
  if (!isQuoted(line) || isQuoted(endLine + 1) || isItem) return { line, endLine };
  let first = line;
  while (isQuoted(first - 1)) first--;
  return { line: first, endLine };
}

/** Returns the range that a block id refers to. An id on a line of its own refers to the block above it. */
function blockRange(structure: Structure, lines: string[], idLine: number): LineRange {
  const own = blockAt(structure, idLine);
  const standsAlone = own.line === idLine && lines[idLine - 1]?.trimStart().startsWith("^");
  return withWholeQuote(structure, lines, (standsAlone && wholeAbove(structure, lines, idLine)) || own);
}

/** Matches a line with only an empty HTML element or an attribute list, such as `<a id="x"></a>` or `{#x}`. */
const BARE_ANCHOR = /^\s*(?:<[^<>]*>\s*(?:<\/\w+>\s*)?|\{[^{}]*\}\s*)$/;

/**
 * Returns the section or block that an explicit id refers to. An id on a line of its own refers to the adjacent block.
 */
function explicitRange(structure: Structure, lines: string[], { id, line }: BlockId): LineRange {
  const { headings, blocks } = structure;
  const own = blockAt(structure, line);
  const text = lines[line - 1] ?? "";
  const standsAlone = own.line === own.endLine && BARE_ANCHOR.test(text);
  const above = text.includes("<") ? undefined : blocks.find(({ endLine }) => endLine === line - 1);
  const neighbour = standsAlone ? (above ?? blocks.find((block) => block.line > line)) : undefined;
  const first = (headings.find((heading) => heading.id === id) ?? neighbour ?? own).line;
  return sectionsOf(headings, lines.length).find((section) => section.line === first) ?? blockAt(structure, first);
}

/** Caches each note's anchors and sections, because one note may be queried for thousands of sections. */
const indexes = new WeakMap<Structure, { anchors: Anchors; sections: Section[] }>();

/** Returns the line range for `#Heading`, `#^id` or an explicit `#id`. Throws if the note has no such anchor. */
export function rangeOf(note: Note, structure: Structure, lines: string[], subpath: string): LineRange {
  const { anchors, sections } = cached(indexes, structure, () => ({
    anchors: new Anchors(structure, note.slugStyle).addOriginalHeadings(note.cutLines),
    sections: sectionsOf(structure.headings, lines.length),
  }));
  const id = blockIdIn(subpath);
  if (id !== undefined) {
    const block = anchors.block(id);
    if (block) return blockRange(structure, lines, block.line);
    const ids = structure.blockIds.map((each) => each.id);
    throw notFound(`"${note.path}" has no block ^${id}.${didYouMean(id, ids, { prefix: "^" })}`);
  }
  const explicit = structure.ids.find((each) => each.id === subpath);
  if (explicit) return explicitRange(structure, lines, explicit);
  const heading = anchors.heading(subpath);
  const section = heading && sections[countBefore(sections, ({ line }) => line < heading.line)];
  if (section) return section;
  const names = [...structure.headings.map(({ text }) => text), ...structure.ids.map((each) => each.id)];
  throw notFound(`"${note.path}" has no heading "${subpath}".${didYouMean(subpath, names)}`);
}

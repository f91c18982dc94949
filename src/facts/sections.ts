import { countBefore } from "../common/collections.ts";
import { notFound } from "../common/errors.ts";
import type { Section } from "../common/shapes.ts";
import { didYouMean } from "../common/suggest.ts";
import { Anchors, blockIdIn } from "../graph/anchors.ts";
import type { Heading, Structure } from "../markdown/facts.ts";
import type { Note } from "../vault/note.ts";

export type LineRange = {
  line: number;
  endLine: number;
};

export function headingAbove(headings: Heading[], line: number): string | null {
  return headings[countBefore(headings, (heading) => heading.line <= line) - 1]?.text ?? null;
}

/** Each heading with the lines up to the next one of its level or above. */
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

/** An id that stands alone marks what is above it: a whole list, quote or table. */
function blockRange({ blocks }: Structure, lines: string[], idLine: number): LineRange {
  const index = blocks.findIndex(({ line, endLine }) => line <= idLine && idLine <= endLine);
  const own = blocks[index] ?? { line: idLine, endLine: idLine };
  const above = blocks[index - 1];
  if (own.line < idLine || !above || !lines[idLine - 1]?.trimStart().startsWith("^")) return own;
  let { line } = above;
  for (const earlier of blocks.slice(0, index - 1).reverse()) {
    if (earlier.kind === "heading" || lines.slice(earlier.endLine, line - 1).some((text) => text.trim() === "")) break;
    line = earlier.line;
  }
  return { line, endLine: above.endLine };
}

/** The lines that `#Heading` or `#^id` names. */
export function rangeOf(note: Note, structure: Structure, lines: string[], subpath: string): LineRange {
  const anchors = new Anchors(structure);
  const id = blockIdIn(subpath);
  if (id !== undefined) {
    const block = anchors.block(id);
    if (block) return blockRange(structure, lines, block.line);
    throw notFound(
      `"${note.path}" has no block ^${id}.${didYouMean(
        id,
        structure.blockIds.map((each) => each.id),
        { prefix: "^" },
      )}`,
    );
  }
  const heading = anchors.heading(subpath);
  const section = sectionsOf(structure.headings, lines.length).find(({ line }) => line === heading?.line);
  if (section) return section;
  throw notFound(
    `"${note.path}" has no heading "${subpath}".${didYouMean(
      subpath,
      structure.headings.map(({ text }) => text),
    )}`,
  );
}

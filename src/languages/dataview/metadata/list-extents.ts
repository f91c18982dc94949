// Adjusts where list items end to match Obsidian. The scanner follows CommonMark, but Obsidian's older parser includes
// extra lines in some items, and those lines appear in the item's `text`.
import { countBefore } from "../../../common/collections.ts";
import type { ListItem } from "../../../core/markdown/facts.ts";
import type { Note } from "../../../core/vault/note.ts";

const TAB = 4;
const RULE = /^\s*(?:[-*_]\s*){3,}$/;

/** True if the line is a heading, code fence or horizontal rule. Any other line directly after an item continues it. */
function endsList(line: number, lines: string[], note: Note): boolean {
  const startsThere = (blocks: { line: number }[]): boolean =>
    blocks[countBefore(blocks, (block) => block.line < line)]?.line === line;
  return startsThere(note.outline.headings) || RULE.test(lines[line - 1] ?? "") || startsThere(note.review.fences);
}

const indentOf = (line = ""): string => /^[ \t]*/.exec(line)?.[0] ?? "";

const widthOf = (indent: string): number =>
  [...indent].reduce((width, character) => (character === "\t" ? width + TAB - (width % TAB) : width + 1), 0);

/** Removes `columns` of indentation. A tab is removed whole, even if it is wider than the remaining columns. */
function outdented(indent: string, columns: number): string {
  let length = 0;
  while (length < indent.length && widthOf(indent.slice(0, length)) < columns) length++;
  return indent.slice(length);
}

/**
 * True if Obsidian reads the item as plain text. That happens when the indent has a space before a tab: Obsidian strips
 * each parent's indent, and what remains can be four columns or more, too deep for a list item.
 */
function isTooDeep(item: ListItem, byLine: Map<number | null, ListItem>, lines: string[]): boolean {
  if (!indentOf(lines[item.line - 1]).includes(" \t")) return false;
  const parents: ListItem[] = [];
  for (let parent = byLine.get(item.parent); parent; parent = byLine.get(parent.parent)) parents.unshift(parent);
  const removed: number[] = [];
  const widthLeft = ({ line }: ListItem): number => widthOf(removed.reduce(outdented, indentOf(lines[line - 1])));
  for (const parent of parents) removed.push(widthLeft(parent) + parent.marker.length + 1);
  return parents.length > 0 && widthLeft(item) >= TAB;
}

function endOfLeaf(item: ListItem, next: ListItem | undefined, lines: string[], note: Note): number {
  const last = (next?.line ?? lines.length + 1) - 1;
  const isBlank = (index: number): boolean => /^[\s>]*$/.test(lines[index] ?? "");
  let end = item.endLine;
  if (!lines[item.line - 1]?.trimStart().startsWith(">")) {
    while (end < last && lines[end]?.trim() && !endsList(end + 1, lines, note)) end++;
    // A blank line belongs to the item if its whitespace reaches the column of the item's text.
    const textColumn = widthOf(indentOf(lines[item.line - 1])) + item.marker.length + 1;
    for (let index = end; index < last && lines[index]?.trim() === ""; index++)
      if (widthOf(lines[index] ?? "") >= textColumn) end = index + 1;
  }
  // One blank line before the next sibling also belongs to the item.
  const isSibling = next?.listLine === item.listLine && next.parent === item.parent;
  return isSibling && end < last && isBlank(end) ? end + 1 : end;
}

/**
 * Adjusts scanned list items to match Obsidian's parser, which sees at most one item per line. For `- - text`, it keeps
 * the outer one.
 */
export function asObsidianReads(scanned: ListItem[], lines: string[], note: Note): ListItem[] {
  const byLine = new Map<number | null, ListItem>();
  let previous: ListItem | undefined;
  for (const item of scanned) {
    const isText = (item.parent !== null && !byLine.has(item.parent)) || isTooDeep(item, byLine, lines);
    if (previous && (isText || item.line === previous.line)) {
      previous.endLine = item.endLine;
      if (!isText) previous.status = item.status;
    } else {
      previous = { ...item };
      byLine.set(item.line, previous);
    }
  }
  const items = [...byLine.values()];
  for (const [index, item] of items.entries()) {
    const next = items[index + 1];
    if (next?.parent !== item.line) item.endLine = endOfLeaf(item, next, lines, note);
  }
  return items;
}

// The scanner reads lists as CommonMark does. Obsidian's parser is older, and gives some items more lines, which then
// show in their `text`.
import { countBefore } from "../../../common/collections.ts";
import type { ListItem } from "../../../core/markdown/facts.ts";
import type { Note } from "../../../core/vault/note.ts";

const TAB = 4;
const RULE = /^\s*(?:[-*_]\s*){3,}$/;

/** A heading, a code fence or a rule. Whatever else follows an item directly is still a part of it. */
function endsList(line: number, lines: string[], note: Note): boolean {
  const startsThere = (blocks: { line: number }[]): boolean =>
    blocks[countBefore(blocks, (block) => block.line < line)]?.line === line;
  return startsThere(note.outline.headings) || RULE.test(lines[line - 1] ?? "") || startsThere(note.review.fences);
}

const indentOf = (line = ""): string => /^[ \t]*/.exec(line)?.[0] ?? "";

const widthOf = (indent: string): number =>
  [...indent].reduce((width, character) => (character === "\t" ? width + TAB - (width % TAB) : width + 1), 0);

/** A tab goes as a whole, even if it is wider than the columns that are left to remove. */
function outdented(indent: string, columns: number): string {
  let length = 0;
  while (length < indent.length && widthOf(indent.slice(0, length)) < columns) length++;
  return indent.slice(length);
}

/** Where spaces come before a tab, the indentation that is left within its parents may be too deep for a list. */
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
    // An empty line counts if it is indented as far as the item's text.
    const textColumn = widthOf(indentOf(lines[item.line - 1])) + item.marker.length + 1;
    for (let index = end; index < last && lines[index]?.trim() === ""; index++)
      if (widthOf(lines[index] ?? "") >= textColumn) end = index + 1;
  }
  // One empty line before the next item of the same list counts too.
  const isSibling = next?.listLine === item.listLine && next.parent === item.parent;
  return isSibling && end < last && isBlank(end) ? end + 1 : end;
}

/** At most one item a line: of `- - text`, the outer one. */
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

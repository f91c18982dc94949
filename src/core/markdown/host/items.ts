import { BLANK, skipWhile } from "../bytes.ts";
import { beginsInComment, type Comment } from "../comments.ts";
import type { ListItem } from "../facts.ts";
import { memory, textAt, textBefore } from "./memory.ts";
import { closeFootnotes, foundSpans } from "./spans.ts";

interface OpenItem {
  item: ListItem;
  depth: number;
  hasChild: boolean;
}

let items: ListItem[] = [];
const open: OpenItem[] = [];

export function beginItems(): void {
  items = [];
}

/**
 * Returns the list items outside comments. Children of a commented-out item are reparented to its nearest visible
 * ancestor.
 */
export function foundItems(comments: Comment[]): ListItem[] {
  if (comments.length === 0) return items;
  const parentsOfHidden = new Map<number, number | null>();
  return items.filter((item) => {
    const passedTo = item.parent === null ? undefined : parentsOfHidden.get(item.parent);
    if (passedTo !== undefined) item.parent = passedTo;
    const isHidden = beginsInComment(item.line, comments);
    if (isHidden) parentsOfHidden.set(item.line, item.parent);
    return !isHidden;
  });
}

const blanksAt = (position: number): number => skipWhile(BLANK, memory.bytes, position, Infinity) - position;

export const itemHost = {
  item(start: number, end: number, line: number, depth: number, continuesList: number, lineBefore: number): void {
    const parent = open.at(-1);
    if (parent && !parent.hasChild) {
      parent.hasChild = true;
      parent.item.endLine = lineBefore;
    }
    const column = textBefore(start).length;
    const item = {
      line,
      endLine: line,
      lastLine: line,
      parent: parent?.item.line ?? null,
      listLine: (parent || continuesList === 1 ? items.at(-1)?.listLine : undefined) ?? line,
      marker: textAt(start, end),
      column,
      textColumn: column + end - start + blanksAt(end),
      status: null,
    };
    items.push(item);
    foundSpans()?.items.push({ start, end, line, depth, continuesList: continuesList === 1 });
    open.push({ item, depth, hasChild: false });
  },
  checkbox(start: number, end: number): void {
    const item = items.at(-1);
    if (!item) return;
    item.status = textAt(start, end);
    item.textColumn += `[${item.status}]`.length + blanksAt(end + 1);
    foundSpans()?.checkboxes.push({ start: start - 1, end: end + 1, line: item.line, status: item.status });
  },
  closeContainers(depth: number, lastLine: number, lineEnd: number): void {
    closeFootnotes(depth, lineEnd);
    for (let last = open.at(-1); last && last.depth >= depth; last = open.at(-1)) {
      last.item.lastLine = lastLine;
      if (!last.hasChild) last.item.endLine = lastLine;
      open.pop();
    }
  },
};

import { beginsInComment, type Comment } from "../comments.ts";
import type { ListItem } from "../facts.ts";
import { textAt, textBefore } from "./memory.ts";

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

/** The children of an item within a comment pass to the nearest item above it that is not. */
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

export const itemHost = {
  item(start: number, end: number, line: number, depth: number, continuesList: number, lineBefore: number): void {
    const parent = open.at(-1);
    if (parent && !parent.hasChild) {
      parent.hasChild = true;
      parent.item.endLine = lineBefore;
    }
    const item = {
      line,
      endLine: line,
      lastLine: line,
      parent: parent?.item.line ?? null,
      listLine: (parent || continuesList === 1 ? items.at(-1)?.listLine : undefined) ?? line,
      marker: textAt(start, end),
      column: textBefore(start).length,
      status: null,
    };
    items.push(item);
    open.push({ item, depth, hasChild: false });
  },
  checkbox(start: number, end: number): void {
    const item = items.at(-1);
    if (item) item.status = textAt(start, end);
  },
  closeItems(depth: number, lastLine: number): void {
    for (let last = open.at(-1); last && last.depth >= depth; last = open.at(-1)) {
      last.item.lastLine = lastLine;
      if (!last.hasChild) last.item.endLine = lastLine;
      open.pop();
    }
  },
};

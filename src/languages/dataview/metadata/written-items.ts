import { memoizeWeak } from "../../../common/collections.ts";
import { dataviewFieldsOfItem, dataviewFieldsOfLine, type InlineField } from "../../../core/facts/inline-fields.ts";
import { aroundMarker } from "../../../core/facts/item-lines.ts";
import type { LineRange } from "../../../core/facts/sections.ts";
import type { ListItem } from "../../../core/markdown/facts.ts";
import { documentOf, scanItems } from "../../../core/markdown/scan.ts";
import type { Note } from "../../../core/vault/note.ts";
import { asObsidianReads } from "./list-extents.ts";

/** A list item with its text and inline fields as Dataview parses them. Line numbers are 1-based. */
export interface WrittenItem extends ListItem {
  text: string;
  fields: InlineField[];
  /** True if the item's list is inside a blockquote or callout. */
  isQuoted: boolean;
  /** The item's start and end offsets in the note's text, and the length of its last line. */
  span: { start: number; end: number; endColumn: number };
}

/** Matches a leading `[x]`. Dataview strips any single character in brackets from an item's text, checkbox or not. */
const BOX = /^\[.?\]\s*/su;

/**
 * True if the text after a checkbox starts another list, as in `- [ ] 1. Call`. Obsidian then treats the line as that
 * inner item, not as a task.
 */
const startsList = (text: string): boolean =>
  !/^\p{L}/u.test(text) && /\s/.test(text) && scanItems(documentOf(text))[0]?.column === 0;

export const linesOf = (note: Note): string[] => note.text().split("\n");

export const writtenItemsOf = memoizeWeak((note: Note): WrittenItem[] => {
  const scanned = scanItems(note.source());
  if (scanned.length === 0) return [];
  const lines = linesOf(note);
  const offsets = [0];
  for (const line of lines) offsets.push((offsets.at(-1) ?? 0) + line.length + 1);
  return asObsidianReads(scanned, lines, note).flatMap((item) => {
    const { line, endLine, listLine, column } = item;
    const { before, after } = aroundMarker(item, lines);
    if (before === undefined) return [];
    const first = after.trimStart().replace(BOX, "");
    const text = [first, ...lines.slice(line, endLine)].map((each) => each.trim()).join("\n");
    const status = item.status === null || startsList(first) ? null : item.status;
    const endColumn = lines[endLine - 1]?.length ?? 0;
    return {
      ...item,
      status,
      text,
      fields: dataviewFieldsOfItem(text, status !== null),
      isQuoted: lines[listLine - 1]?.trimStart().startsWith(">") ?? false,
      span: { start: (offsets[line - 1] ?? 0) + column, end: (offsets[endLine - 1] ?? 0) + endColumn, endColumn },
    };
  });
});

/** An inline field, with the line range of the list item or line that contains it. */
export type PageField = InlineField & LineRange;

/** Returns the page-level inline fields: first those in non-task list items, then those outside lists. */
export function pageFieldsIn(lines: string[], items: WrittenItem[]): PageField[] {
  const isListed = new Uint8Array(lines.length);
  const found: PageField[] = [];
  for (const { line, endLine, lastLine, isQuoted, status, fields } of items) {
    isListed.fill(1, line - 1, isQuoted ? endLine : Math.max(endLine, lastLine));
    if (status === null) for (const { key, text } of fields) found.push({ key, text, line, endLine });
  }
  for (const [index, line] of lines.entries()) {
    if (isListed[index] || !line.includes("::")) continue;
    for (const { key, text } of dataviewFieldsOfLine(line.trim()))
      found.push({ key, text, line: index + 1, endLine: index + 1 });
  }
  return found;
}

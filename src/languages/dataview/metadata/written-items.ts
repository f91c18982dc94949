import { rememberingWeakly } from "../../../common/collections.ts";
import type { ListItem } from "../../../markdown/facts.ts";
import { scanItems } from "../../../markdown/scan.ts";
import type { Note } from "../../../vault/note.ts";
import { fieldsOfItem, fieldsOnLine, type InlineField } from "./inline-fields.ts";
import { asObsidianReads } from "./list-extents.ts";

/** A list item as the plugin reads it from its lines, which count from 1 here. */
export interface WrittenItem extends ListItem {
  text: string;
  fields: InlineField[];
  /** Whether its list stands within a quote or a callout. */
  isQuoted: boolean;
  /** Where it starts and ends in the note's text, and how long its last line is. */
  span: { start: number; end: number; endColumn: number };
}

const FIRST_LINE = /^[\s>]*(\d+[.)]|[-*+])\s*(\[.?\])?\s*(.*)$/su;
const STARTS_LIST = /^(?:\d+[.)]|[-*+])\s/;

export const linesOf = (note: Note): string[] => note.text().split("\n");

export const writtenItemsOf = rememberingWeakly((note: Note): WrittenItem[] => {
  const scanned = scanItems(note.source());
  if (scanned.length === 0) return [];
  const lines = linesOf(note);
  const offsets = [0];
  for (const line of lines) offsets.push((offsets.at(-1) ?? 0) + line.length + 1);
  return asObsidianReads(scanned, lines).flatMap((item) => {
    const { line, endLine, listLine, column } = item;
    const [, marker, box, first] = FIRST_LINE.exec(lines[line - 1] ?? "") ?? [];
    if (marker === undefined || first === undefined) return [];
    const text = [first, ...lines.slice(line, endLine)].map((each) => each.trim()).join("\n");
    // For Obsidian, a list that starts right after the checkbox is an item of its own, which takes the line.
    const status = box && STARTS_LIST.test(first) ? null : item.status;
    const endColumn = lines[endLine - 1]?.length ?? 0;
    return {
      ...item,
      marker,
      status,
      text,
      fields: fieldsOfItem(text, status !== null),
      isQuoted: !/^\s*[-*+\d]/.test(lines[listLine - 1] ?? ""),
      span: { start: (offsets[line - 1] ?? 0) + column, end: (offsets[endLine - 1] ?? 0) + endColumn, endColumn },
    };
  });
});

/** The inline fields that belong to the page: those of plain bullets, then those of the lines outside lists. */
export function pageFieldsIn(lines: string[], items: WrittenItem[]): InlineField[] {
  const isListed = new Uint8Array(lines.length);
  for (const { line, endLine, lastLine, isQuoted } of items)
    isListed.fill(1, line - 1, isQuoted ? endLine : Math.max(endLine, lastLine));
  return [
    ...items.flatMap(({ status, fields }) => (status === null ? fields : [])),
    ...lines.flatMap((line, index) => (line.includes("::") && !isListed[index] ? fieldsOnLine(line.trim()) : [])),
  ];
}

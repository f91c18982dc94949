import { BACKTICK } from "../../kernel/codes.ts";
import { decode } from "../bytes.ts";
import type { References, Structure } from "../facts.ts";
import { memory, onOneLine, textAt } from "./memory.ts";
import { foundSpans } from "./spans.ts";

type Found = Omit<Structure, keyof References | "items" | "ids">;

const emptyStructure = (): Found => ({
  headings: [],
  tasks: [],
  blockIds: [],
  blocks: [],
  tables: [],
  textLines: [],
  prose: [],
});

let found = emptyStructure();
let cells: string[] = [];
/**
 * A copy of the note in which links, code, math and HTML are overwritten with backticks. It is created on first use.
 */
let masked: Buffer | undefined;
let note = { start: 0, end: 0 };

/** Resets the collected structure before scanning the note between `start` and `end`. */
export function beginStructure(start: number, end: number): void {
  found = emptyStructure();
  masked = undefined;
  note = { start, end };
}

/**
 * The ranges that are invisible when rendered, as a flat list of start and end positions. Scans only append to it, so
 * the caller must clear it first.
 */
export const invisible: number[] = [];

export const foundStructure = (): Found => found;

export const structureHost = {
  heading(start: number, end: number, level: number, line: number, endLine: number): void {
    const heading = { level, text: onOneLine(textAt(start, end)), line };
    found.headings.push(heading);
    foundSpans()?.headings.push({ start, end, line, heading });
    found.blocks.push({ kind: "heading", line, endLine, info: "" });
  },
  task(start: number, boxEnd: number, end: number, line: number): void {
    found.tasks.push({ status: textAt(start + 1, boxEnd - 1), text: textAt(boxEnd, end).trim(), line });
  },
  blockId(start: number, end: number, line: number): void {
    found.blockIds.push({ id: textAt(start, end), line });
  },
  paragraph(line: number, endLine: number): void {
    found.blocks.push({ kind: "paragraph", line, endLine, info: "" });
  },
  tableRow(line: number, isHeader: number): void {
    cells = [];
    if (isHeader === 1) {
      found.tables.push({ line, header: cells, rows: [] });
      found.blocks.push({ kind: "table", line, endLine: line + 1, info: "" });
      return;
    }
    found.tables.at(-1)?.rows.push(cells);
    const block = found.blocks.at(-1);
    if (block) block.endLine = line;
  },
  tableCell(start: number, end: number): void {
    cells.push(textAt(start, end).replaceAll("\\|", "|"));
  },
  verbatim(line: number, endLine: number, start: number, end: number): void {
    found.blocks.push({ kind: "verbatim", line, endLine, info: textAt(start, end).trim() });
  },
  invisible(start: number, end: number): void {
    invisible.push(start, end);
  },
  notProse(start: number, end: number): void {
    masked ??= Buffer.from(memory.bytes.subarray(note.start, note.end));
    // Mask with backticks, because spaces would join the words on either side into one phrase.
    masked.fill(BACKTICK, start - note.start, end - note.start);
  },
  textLine(start: number, end: number, line: number, inParagraph: number, opensItem: number): void {
    const text = textAt(start, end);
    found.textLines.push({ text, line, inParagraph: inParagraph === 1, opensItem: opensItem === 1 });
    found.prose.push({ text: masked ? decode(masked, start - note.start, end - note.start) : text, line });
  },
};

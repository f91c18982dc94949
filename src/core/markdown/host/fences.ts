import { DOLLAR, LESS } from "../../kernel/codes.ts";
import { byteClass, skipUntil } from "../bytes.ts";
import type { Fence, UnclosedBlock } from "../facts.ts";
import { memory, textAt } from "./memory.ts";

const LINE_END = byteClass("\n");

interface Found {
  /** The fenced code blocks, with their positions in the kernel's memory. */
  fences: { fence: Fence; start: number; end: number }[];
  unclosed: UnclosedBlock | undefined;
}

let found: Found = { fences: [], unclosed: undefined };
/**
 * The ranges of code in the fenced block being scanned. Consecutive lines with no indentation or `>` to strip share one
 * range, so that they are decoded in one call.
 */
let pieces: { start: number; end: number; padding: number }[] = [];

export function beginFences(): void {
  found = { fences: [], unclosed: undefined };
}

export const foundFences = (): Found => found;

export const fenceHost = {
  fenceLine(start: number, end: number, padding: number): void {
    const last = pieces.at(-1);
    if (last?.end === start - 1) last.end = end;
    else pieces.push({ start, end, padding });
  },
  fence(start: number, end: number, infoStart: number, line: number, endLine: number, isClosed: number): void {
    const content = pieces.map((piece) => " ".repeat(piece.padding) + textAt(piece.start, piece.end)).join("\n");
    pieces = [];
    const info = textAt(infoStart, skipUntil(LINE_END, memory.bytes, infoStart, end)).trim();
    const marks = textAt(start, infoStart);
    found.fences.push({ fence: { line, endLine, marks, info, content, isClosed: isClosed === 1 }, start, end });
  },
  unclosed(start: number, line: number): void {
    const mark = memory.bytes[start];
    found.unclosed = { kind: mark === DOLLAR ? "math" : mark === LESS ? "html-comment" : "code", line };
  },
};

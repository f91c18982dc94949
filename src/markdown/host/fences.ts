import { DOLLAR, LESS } from "../../kernel/codes.ts";
import type { Fence, UnclosedBlock } from "../facts.ts";
import { memory, textAt } from "./memory.ts";

interface Found {
  /** With their positions in the kernel's memory. */
  fences: { fence: Fence; start: number; end: number }[];
  unclosed: UnclosedBlock | undefined;
}

let found: Found = { fences: [], unclosed: undefined };
/** The content of the open fence. Lines that follow each other unchanged are one piece, which is decoded once. */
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
  fence(start: number, end: number, infoStart: number, infoEnd: number, line: number, endLine: number): void {
    const content = pieces.map((piece) => " ".repeat(piece.padding) + textAt(piece.start, piece.end)).join("\n");
    pieces = [];
    found.fences.push({ fence: { line, endLine, info: textAt(infoStart, infoEnd).trim(), content }, start, end });
  },
  unclosed(start: number, line: number): void {
    const mark = memory.bytes[start];
    found.unclosed = { kind: mark === DOLLAR ? "math" : mark === LESS ? "html-comment" : "code", line };
  },
};

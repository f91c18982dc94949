// The part of a note that `#Heading` or `#^id` names.

import type { Range } from "../common/edits.ts";
import { rangeOf } from "../facts/sections.ts";
import type { ScannedText } from "./scanned-text.ts";

/** Whole lines, with the last line end. Throws if the note has no such heading or block. */
export function passageOf({ note, text }: ScannedText, subpath: string): Range {
  const lines = text.split("\n");
  const { line, endLine } = rangeOf(note, note.structure(), lines, subpath);
  const lengthOf = (count: number): number => lines.slice(0, count).reduce((sum, { length }) => sum + length + 1, 0);
  return { start: lengthOf(line - 1), end: Math.min(text.length, lengthOf(endLine)) };
}

/** A block from within a list would be read as code if it kept its indentation. */
export function withoutIndent(markdown: string): string {
  const indent = /^[ \t]*/.exec(markdown)?.[0] ?? "";
  return indent === "" ? markdown : markdown.replace(new RegExp(`^${indent}`, "gm"), "");
}

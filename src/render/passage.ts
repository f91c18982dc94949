// Finds the part of a note that `#Heading` or `#^id` refers to.

import { memoizeWeak } from "../common/collections.ts";
import type { Range } from "../common/edits.ts";
import { rangeOf } from "../core/facts/sections.ts";
import type { ScannedText } from "./scanned-text.ts";

const linesOf = memoizeWeak(({ note, text }: ScannedText) => {
  const lines = text.split("\n");
  const starts = [0];
  for (const { length } of lines) starts.push((starts.at(-1) ?? 0) + length + 1);
  return { lines, starts, structure: note.structure() };
});

/** Returns the range of a section or block as whole lines, including the final newline. Throws if it does not exist. */
export function passageOf(source: ScannedText, subpath: string): Range {
  const { lines, starts, structure } = linesOf(source);
  const { line, endLine } = rangeOf(source.note, structure, lines, subpath);
  return { start: starts[line - 1] ?? 0, end: Math.min(source.text.length, starts[endLine] ?? Infinity) };
}

/** Dedents a block taken from inside a list, which would otherwise be parsed as indented code. */
export function withoutIndent(markdown: string): string {
  const indent = /^[ \t]*/.exec(markdown)?.[0] ?? "";
  return indent === "" ? markdown : markdown.replace(new RegExp(`^${indent}`, "gm"), "");
}

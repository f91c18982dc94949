// The part of a note that `#Heading` or `#^id` names.
import { type LineRange, rangeOf } from "../facts/sections.ts";
import { blockIdIn } from "../graph/anchors.ts";
import type { Range } from "./edits.ts";
import type { Source } from "./source.ts";

/** An id at the end of a quote or callout marks all of it, and not its last paragraph alone. */
function withWholeQuote(lines: string[], { line, endLine }: LineRange): LineRange {
  const isQuoted = (number: number): boolean => lines[number - 1]?.startsWith(">") ?? false;
  const isItem = /^[>\s]+(?:[-*+]|\d+[.)])\s/.test(lines[line - 1] ?? "") && isQuoted(endLine);
  if (!isQuoted(line) || isQuoted(endLine + 1) || isItem) return { line, endLine };
  let first = line;
  while (isQuoted(first - 1)) first--;
  return { line: first, endLine };
}

/** Whole lines, with the last line end. Throws if the note has no such heading or block. */
export function passageOf({ note, text }: Source, subpath: string): Range {
  const lines = text.split("\n");
  const named = rangeOf(note, note.structure(), lines, subpath);
  const { line, endLine } = blockIdIn(subpath) === undefined ? named : withWholeQuote(lines, named);
  const lengthOf = (count: number): number => lines.slice(0, count).reduce((sum, { length }) => sum + length + 1, 0);
  return { start: lengthOf(line - 1), end: Math.min(text.length, lengthOf(endLine)) };
}

/** A block from within a list would be read as code if it kept its indentation. */
export function withoutIndent(markdown: string): string {
  const indent = /^[ \t]*/.exec(markdown)?.[0] ?? "";
  return indent === "" ? markdown : markdown.replace(new RegExp(`^${indent}`, "gm"), "");
}

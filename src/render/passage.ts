// The part of a note that `#Heading` or `#^id` names.
import { rangeOf } from "../facts/sections.ts";
import { blockIdIn } from "../graph/anchors.ts";
import type { Range } from "./edits.ts";
import type { Source } from "./source.ts";

const indentOf = (line: string): number => (/^[ \t]*/.exec(line)?.[0] ?? "").replaceAll("\t", "    ").length;

/** A list item is shown with what is nested under it. */
function lastLineOfItem(lines: string[], line: number, endLine: number): number {
  const first = lines[line - 1] ?? "";
  if (!/^\s*(?:[-*+]|\d+[.)])\s/.test(first)) return endLine;
  let last = endLine;
  for (let index = endLine; index < lines.length; index++) {
    const text = lines[index] ?? "";
    if (text.trim() === "") continue;
    if (indentOf(text) <= indentOf(first)) break;
    last = index + 1;
  }
  return last;
}

/** Whole lines, with the last line end. Throws if the note has no such heading or block. */
export function passageOf({ note, text }: Source, subpath: string): Range {
  const lines = text.split("\n");
  const { line, endLine } = rangeOf(note, note.structure(), lines, subpath);
  const endsInId = blockIdIn(subpath) !== undefined && /\^[\w-]+\s*$/.test(lines[endLine - 1] ?? "");
  const lengthOf = (count: number): number => lines.slice(0, count).reduce((sum, { length }) => sum + length + 1, 0);
  const lastLine = endsInId ? lastLineOfItem(lines, line, endLine) : endLine;
  return { start: lengthOf(line - 1), end: Math.min(text.length, lengthOf(lastLine)) };
}

/** A block from within a list would be read as code if it kept its indentation. */
export function withoutIndent(markdown: string): string {
  const indent = /^[ \t]*/.exec(markdown)?.[0] ?? "";
  return indent === "" ? markdown : markdown.replace(new RegExp(`^${indent}`, "gm"), "");
}

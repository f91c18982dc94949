import { CELL, HEADING } from "../../kernel/codes.ts";
import type { InlineSpan, Spans } from "../facts.ts";
import { textAt, textBefore } from "./memory.ts";
import { takeLastLink } from "./references.ts";

/** With positions in the kernel's memory, and in the order in which they became known. */
type Found = Omit<Spans, "fences" | "comments">;

const nothingFound = (): Found => ({ links: [], references: [], code: [], math: [], tags: [], blockIds: [] });

let found = nothingFound();
let contentStart = 0;
let within: InlineSpan["within"] = "paragraph";
let knownPrefix: string | undefined;

export function beginSpans(): void {
  found = nothingFound();
  takeLastLink();
}

export const foundSpans = (): Found => found;

/** Turns what stands before a block on its first line into what must stand before its further lines. */
export const continuationOf = (marks: string): string =>
  marks
    .replace(/\[\^[^\s[\]]+\]:[ \t]*/g, "    ")
    .replace(/[^>\t ]/g, " ")
    .replace(/>$/, "> ");

function prefix(): string {
  knownPrefix ??= within === "cell" ? "" : continuationOf(textBefore(contentStart).replace(/#{1,6}[ \t]+$/, ""));
  return knownPrefix;
}

export const spanHost = {
  inlineContent(start: number, holder: number): void {
    contentStart = start;
    within = holder === CELL ? "cell" : holder === HEADING ? "heading" : "paragraph";
    knownPrefix = undefined;
  },
  linkSpan(start: number, textEnd: number, end: number, line: number): void {
    const { link, destination } = takeLastLink();
    if (link) found.links.push({ start, end, line, within, prefix: prefix(), link, textEnd });
    if (destination !== undefined) found.references.push({ start, end, line, textEnd, destination });
  },
  mathSpan(start: number, end: number, line: number): void {
    found.math.push({ start, end, line, within, prefix: prefix() });
  },
  codeSpan(start: number, end: number, backticks: number, line: number): void {
    const written = textAt(start + backticks, end - backticks).replace(/\n[ \t]*/g, " ");
    const isPadded = written.startsWith(" ") && written.endsWith(" ") && written.trim() !== "";
    const code = isPadded ? written.slice(1, -1) : written;
    const shown = within === "cell" ? code.replaceAll("\\|", "|") : code;
    found.code.push({ start, end, line, within, prefix: prefix(), code: shown });
  },
  tagSpan(start: number, end: number, line: number): void {
    found.tags.push({ start, end, line, name: textAt(start + 1, end) });
  },
  blockIdSpan(start: number, end: number, line: number): void {
    found.blockIds.push({ start, end, line, id: textAt(start + 1, end) });
  },
};

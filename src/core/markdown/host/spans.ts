import { CELL, HEADING, NEWLINE } from "../../kernel/codes.ts";
import { BLANK, isIn } from "../bytes.ts";
import type { InlineSpan, Span, Spans, WebLink } from "../facts.ts";
import { memory, textAt, textBefore } from "./memory.ts";
import { takeLastLink } from "./references.ts";

/**
 * The spans as the scanner reports them: unsorted, and with memory addresses instead of string offsets. `scanSpans`
 * sorts and converts them.
 */
type Found = Omit<Spans, "fences" | "comments" | "htmlTags" | "htmlComments">;

/** Matches a callout marker: `[!kind|metadata]`, an optional fold sign, and the `#` marks if its title is a heading. */
const CALLOUT = /^\[!([^\]|]+)(?:\|[^\]]*)?\]([+-]?)[ \t]*(?:(#{1,6})[ \t]+)?/;

let found: Found | undefined;
const openFootnotes: { footnote: Span; depth: number }[] = [];
let web: WebLink["web"];
let contentStart = 0;
let within: InlineSpan["within"] = "paragraph";
let cachedPrefix: string | undefined;

export const noSpans = (): Found => ({
  links: [],
  webLinks: [],
  definitions: [],
  code: [],
  indentedCode: [],
  math: [],
  tags: [],
  blockIds: [],
  footnotes: [],
  footnoteCalls: [],
  inlineFootnotes: [],
  htmlBlocks: [],
  attributes: [],
  headings: [],
  items: [],
  checkboxes: [],
  callouts: [],
  admonitions: [],
});

export function beginSpans(isWanted: boolean): void {
  found = isWanted ? noSpans() : undefined;
  takeLastLink();
}

/** Returns the collected spans, or undefined if the scan did not ask for spans. */
export const foundSpans = (): Found | undefined => found;

export function closeFootnotes(depth: number, end: number): void {
  for (let last = openFootnotes.at(-1); last && last.depth >= depth; last = openFootnotes.at(-1)) {
    last.footnote.end = end;
    openFootnotes.pop();
  }
}

/**
 * Converts the markers before a block's first line into the prefix for its later lines. Blockquote marks are kept and
 * list markers become spaces.
 */
export const continuationOf = (marks: string): string =>
  marks
    .replace(/\[\^[^\s[\]]+\]:[ \t]*/g, "    ")
    .replace(/[^>\t ]/g, " ")
    .replace(/>$/, "> ");

/**
 * True if only blanks precede `position` on its line. The kernel has already blanked blockquote markers on continuation
 * lines.
 */
function startsLine(position: number): boolean {
  let start = position;
  while (start > contentStart && isIn(BLANK, memory.bytes[start - 1])) start--;
  return start === contentStart || memory.bytes[start - 1] === NEWLINE;
}

function inlineSpan(start: number, end: number, line: number): InlineSpan {
  cachedPrefix ??= within === "cell" ? "" : continuationOf(textBefore(contentStart).replace(/#{1,6}[ \t]+$/, ""));
  return { start, end, line, within, prefix: cachedPrefix, startsLine: startsLine(start) };
}

export const spanHost = {
  inlineContent(start: number, blockKind: number): void {
    contentStart = start;
    within = blockKind === CELL ? "cell" : blockKind === HEADING ? "heading" : "paragraph";
    cachedPrefix = undefined;
  },
  webAddress(from: number, to: number, end: number): void {
    web = { address: textAt(from, to), title: textAt(to, end).trim().slice(1, -1) };
  },
  linkSpan(start: number, textEnd: number, end: number, line: number): void {
    const { link, destination } = takeLastLink();
    if (link) found?.links.push(Object.assign(inlineSpan(start, end, line), { link, textEnd }));
    else found?.webLinks.push({ start, end, line, textEnd, web, destination });
    web = undefined;
  },
  mathSpan(start: number, end: number, line: number, isBlock: number): void {
    found?.math.push({ ...inlineSpan(start, end, line), isBlock: isBlock === 1 });
  },
  codeSpan(start: number, end: number, backticks: number, line: number): void {
    const written = textAt(start + backticks, end - backticks).replace(/\n[ \t]*/g, " ");
    const isPadded = written.startsWith(" ") && written.endsWith(" ") && written.trim() !== "";
    const code = isPadded ? written.slice(1, -1) : written;
    found?.code.push({ ...inlineSpan(start, end, line), code: within === "cell" ? code.replaceAll("\\|", "|") : code });
  },
  tagSpan(start: number, end: number, line: number): void {
    found?.tags.push({ start, end, line, name: textAt(start + 1, end) });
  },
  blockIdSpan(start: number, end: number, line: number): void {
    found?.blockIds.push({
      start,
      end,
      line,
      id: textAt(start + 1, end),
      isAlone: start === contentStart && within === "paragraph",
    });
  },
  htmlBlockSpan(start: number, end: number, line: number): void {
    found?.htmlBlocks.push({ start, end, line, prefix: continuationOf(textBefore(start)) });
  },
  indentedCodeSpan(start: number, end: number, line: number): void {
    found?.indentedCode.push({ start, end, line });
  },
  definitionSpan(start: number, end: number, line: number): void {
    found?.definitions.push({ start, end, line });
  },
  footnoteCallSpan(start: number, end: number, line: number, isDefined: number): void {
    found?.footnoteCalls.push({ start, end, line, label: textAt(start + 2, end - 1), isDefined: isDefined === 1 });
  },
  inlineFootnoteSpan(start: number, end: number, line: number): void {
    found?.inlineFootnotes.push({ start, end, line });
  },
  footnoteSpan(start: number, end: number, line: number, depth: number): void {
    const footnote = { start, end, line, label: textAt(start + 2, end - 2), prefix: continuationOf(textBefore(start)) };
    found?.footnotes.push(footnote);
    openFootnotes.push({ footnote, depth });
  },
  admonitionSpan(start: number, end: number, line: number): void {
    found?.admonitions.push({ start, end, line });
  },
  calloutSpan(start: number, lineEnd: number, line: number): void {
    const [marks = "", kind, fold = "", hashes = ""] = CALLOUT.exec(textAt(start, lineEnd)) ?? [];
    const end = start + Buffer.byteLength(marks);
    if (kind) found?.callouts.push({ start, end, line, kind: kind.trim().toLowerCase(), fold, level: hashes.length });
  },
};

// Inserts the result of an embed or query into the surrounding blockquote, list, table or sentence.
import { countBefore } from "../common/collections.ts";
import {
  applyEdits,
  type Edit,
  lineEndAt,
  lineStartAt,
  positionsAfter,
  type Range,
  startingIn,
} from "../common/edits.ts";
import { opensBlock } from "../core/markdown/block-starts.ts";
import type { InlineSpan } from "../core/markdown/facts.ts";
import { documentOf, scanItems, scanReview, scanStructure } from "../core/markdown/scan.ts";
import { scanItemSpans } from "../core/markdown/spans.ts";
import type { ScannedText } from "./scanned-text.ts";

export type Slot = Omit<InlineSpan, "line">;

/** The output of an embed or query, and the slot that it replaces. An inline result stays inside its sentence. */
export interface Result {
  slot: Slot;
  markdown: string;
  isInline?: boolean | undefined;
}

const isBlank = (line: string): boolean => /^[\s>]*$/.test(line);

export const escapePipes = (markdown: string): string =>
  markdown.replace(/\\.|\|/g, (found) => (found === "|" ? "\\|" : found));

/** Escapes text so that it is not parsed as a list, heading or blockquote at the start of a line. */
export function asParagraph(text: string): string {
  return opensBlock(text) ? text.trimStart().replace(/^(\d*)([^\w\s\\])/, "$1\\$2") : text;
}

/** Flattens Markdown to one line, since a heading or table cell cannot contain blocks. */
function onOneLine(markdown: string, within: Slot["within"]): string {
  const document = documentOf(markdown);
  const lines = markdown.split("\n").map((line) => line.replace(/^[\s>]*/, "").trimEnd());
  const { headings, tables } = scanStructure(document);
  for (const { line, text } of headings) lines[line - 1] = text;
  for (const { line } of tables) lines[line] = "";
  for (const { line, endLine, isClosed } of scanReview(document).fences) {
    lines[line - 1] = "";
    if (isClosed) lines[endLine - 1] = "";
  }
  const joined = lines.filter(Boolean).join(within === "heading" ? " " : "<br>");
  return within === "cell" ? escapePipes(joined) : joined;
}

function placedInline({ start, end, within, startsLine }: Slot, markdown: string): Edit {
  const line = markdown.includes("\n") ? onOneLine(markdown, within) : markdown;
  if (within === "paragraph") return { start, end, text: startsLine ? asParagraph(line) : line };
  return { start, end, text: within === "cell" ? escapePipes(line) : line };
}

export function indented(markdown: string, prefix: string): string {
  if (prefix === "") return markdown;
  const lines = markdown.split("\n");
  // Expand leading tabs to spaces: after a prefix, a tab may be too narrow to keep a list item nested.
  for (const { line } of markdown.includes("\n\t") ? scanItems(documentOf(markdown)) : [])
    lines[line - 1] = lines[line - 1]?.replace(/^\t+/, (tabs) => "    ".repeat(tabs.length)) ?? "";
  return lines.map((line, index) => (index === 0 ? line : line === "" ? prefix.trimEnd() : prefix + line)).join("\n");
}

/** Inserts block results into a text in order, making sure that each has a blank line before and after it. */
class BlockPlacer {
  /** The position just after the most recently inserted blank line. */
  private lastGapEnd = -1;

  constructor(
    private readonly source: ScannedText,
    private readonly range: Range,
  ) {}

  place({ slot, markdown, isInline }: Result): Edit {
    const { text } = this.source;
    const { start, end, within, prefix, startsLine: isFirst } = slot;
    if (isInline) return placedInline(slot, markdown);
    if (within !== "paragraph") return { start, end, text: onOneLine(markdown, within) };
    const [lineStart, lineEnd] = [lineStartAt(text, start), lineEndAt(text, end)];
    const [before, after] = [text.slice(lineStart, start), text.slice(end, lineEnd)];
    const isLast = after.trim() === "";
    const opensItem = isFirst && !isBlank(before);
    const isSentence = !markdown.includes("\n") && !opensBlock(markdown);
    if (markdown === "" || (isSentence && (opensItem || !isFirst || !isLast))) return { start, end, text: markdown };

    const gap = `\n${prefix.trimEnd()}\n${prefix}`;
    const edit = { start, end, text: indented(markdown, prefix) };
    if (!isFirst && this.lastGapEnd !== start) {
      edit.start = lineStart + before.trimEnd().length;
      edit.text = gap + edit.text;
    } else if (isFirst && !opensItem) {
      // Replace the line's prefix, since it may lack its `>` markers (a lazy continuation) or have extra indentation.
      edit.start = lineStart;
      edit.text = (this.needsGapAbove(lineStart) ? gap.slice(1) : prefix) + edit.text;
    }
    if (!isLast) {
      edit.end = this.lastGapEnd = lineEnd - after.trimStart().length;
      edit.text += gap;
    } else if (this.needsGapBelow(lineEnd, prefix)) {
      edit.text += `\n${prefix.trimEnd()}`;
      this.lastGapEnd = lineEnd + 1;
    }
    return edit;
  }

  private needsGapAbove(lineStart: number): boolean {
    if (lineStart <= this.range.start || lineStart === this.lastGapEnd) return false;
    const { text, spans } = this.source;
    const above = lineStartAt(text, lineStart - 1);
    // A blank line directly under a bare list marker would end the list item.
    const marker = spans.items[countBefore(spans.items, ({ start }) => start < lineStart) - 1];
    const isEmpty = isBlank(text.slice(Math.max(above, marker?.end ?? 0), lineStart));
    return !isEmpty && startingIn(spans.headings, { start: above, end: lineStart }).length === 0;
  }

  private needsGapBelow(lineEnd: number, prefix: string): boolean {
    const { text, spans } = this.source;
    const below = lineEnd + 1;
    const belowEnd = lineEndAt(text, below);
    if (below >= this.range.end || isBlank(text.slice(below, belowEnd))) return false;
    const margin = { start: below, end: Math.min(belowEnd, below + prefix.length) };
    const startsNextItem = prefix.endsWith("  ") && startingIn(spans.items, margin).length > 0;
    return !startsNextItem;
  }
}

/** An empty comment that separates two adjacent lists, which Markdown would otherwise merge. */
const LIST_BREAK = "<!-- -->";

/** Adds `LIST_BREAK` before or after each result whose list would merge with a neighbouring list. */
function withListsApart({ note, text }: ScannedText, range: Range, results: Result[], edits: Edit[]): Result[] {
  const moved = positionsAfter(edits);
  const places = edits.map(({ end, text: { length } }) => ({ start: moved(end) - length, end: moved(end) }));
  const resultAt = (position: number): Result | undefined => {
    const index = countBefore(places, ({ end }) => end <= position);
    return (places[index]?.start ?? Infinity) <= position ? results[index] : undefined;
  };
  const [opened, closed] = [new Set<Result>(), new Set<Result>()];
  /** For each list depth, the result that produced the latest item. */
  const origins: (Result | undefined)[] = [];
  const placed = { ...documentOf(applyEdits(text, edits, range)), syntax: note.source().syntax };
  for (const { start, depth, continuesList } of scanItemSpans(placed)) {
    const [before, own] = [origins[depth], resultAt(range.start + start)];
    origins[depth] = own;
    if (!continuesList || before === own) continue;
    if (own) opened.add(own);
    else if (before) closed.add(before);
  }
  if (opened.size + closed.size === 0) return results;
  return results.map((result) => ({
    ...result,
    markdown:
      (opened.has(result) ? `${LIST_BREAK}\n\n` : "") +
      result.markdown +
      (closed.has(result) ? `\n\n${LIST_BREAK}` : ""),
  }));
}

/** Returns the edits that insert the results into a range of the text. `results` must be sorted by position. */
export function placeResults(source: ScannedText, range: Range, results: Result[]): Edit[] {
  const editsFor = (each: Result[]): Edit[] => {
    const placer = new BlockPlacer(source, range);
    return each.map((result) => placer.place(result));
  };
  const edits = editsFor(results);
  if (results.every(({ isInline }) => isInline)) return edits;
  const apart = withListsApart(source, range, results, edits);
  return apart === results ? edits : editsFor(apart);
}

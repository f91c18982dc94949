// Fits a result into the quote, list, table or sentence where its embed or query stood.

import { type Edit, lineEndAt, lineStartAt, type Range } from "../common/edits.ts";
import type { InlineSpan } from "../markdown/facts.ts";

export type Slot = Pick<InlineSpan, "start" | "end" | "within" | "prefix">;

const LIST_MARKER = String.raw`(?:[-*+]|\d{1,9}[.)])(?:[ \t]|$)`;
/** What may stand before a block on its first line: the marks of quotes, list items and footnotes. */
const ONLY_MARKS = new RegExp(String.raw`^(?:[ \t>]|${LIST_MARKER}|\[\^[^\]\s]+\]:)*$`);
const OPENS_ITEM = new RegExp(String.raw`^([ \t>]*)${LIST_MARKER}`);
const OPENS_BLOCK = new RegExp(String.raw`^(?:${LIST_MARKER}|#{1,6}(?:\s|$)|>|\`{3}|~{3}|\$\$|[-*_=\s]+$|\s{4}|\t)`);
const TABLE_RULE = /^\|?(?:\s*:?-+:?\s*\|)+(?:\s*:?-+:?\s*)?$/;
const TABS_BEFORE_ITEM = new RegExp(String.raw`^\t+(?=${LIST_MARKER})`);

const isBlank = (line: string): boolean => /^[\s>]*$/.test(line);

export const isLineStart = (text: string, at: number): boolean =>
  ONLY_MARKS.test(text.slice(lineStartAt(text, at), at));

export const escapePipes = (markdown: string): string =>
  markdown.replace(/\\.|\|/g, (found) => (found === "|" ? "\\|" : found));

/** Keeps text at the start of a line from being read as a list, a heading or a quote. */
export function asParagraph(text: string): string {
  return OPENS_BLOCK.test(text) ? text.trimStart().replace(/^(\d*)([^\w\s\\])/, "$1\\$2") : text;
}

/** A heading or a table's cell has room for one line, and for no block. */
export function onOneLine(markdown: string, within: Slot["within"]): string {
  const lines = markdown
    .split("\n")
    .map((line) => line.replace(/^[\s>]*(?:#{1,6}\s+)?/, "").trimEnd())
    .filter((line) => line !== "" && !TABLE_RULE.test(line) && !/^(?:`{3,}[^`]*|~{3,}.*)$/.test(line));
  const joined = lines.join(within === "heading" ? " " : "<br>");
  return within === "cell" ? escapePipes(joined) : joined;
}

/** What an inline query gives stays in its sentence. */
export function placedInline(text: string, { start, end, within }: Slot, markdown: string): Edit {
  const line = markdown.includes("\n") ? onOneLine(markdown, within) : markdown;
  if (within === "paragraph") return { start, end, text: isLineStart(text, start) ? asParagraph(line) : line };
  return { start, end, text: within === "cell" ? escapePipes(line) : line };
}

function indented(markdown: string, prefix: string): string {
  if (prefix === "") return markdown;
  const [first, ...rest] = markdown.split("\n");
  // A tab reaches only to the next tab stop, so behind a prefix it may no longer nest an item.
  const further = rest.map((line) =>
    line === "" ? prefix.trimEnd() : prefix + line.replace(TABS_BEFORE_ITEM, (tabs) => "    ".repeat(tabs.length)),
  );
  return [first, ...further].join("\n");
}

/** Places the blocks of one text, from first to last. Each gets an empty line on both sides, unless it has one. */
export class BlockPlacer {
  /** Where the text goes on after the last empty line that was added. */
  private partedAt = -1;

  constructor(
    private readonly text: string,
    private readonly range: Range,
  ) {}

  place(place: Slot, markdown: string): Edit {
    const { text } = this;
    const { start, end, within, prefix } = place;
    if (within !== "paragraph") return { start, end, text: onOneLine(markdown, within) };
    const [lineStart, lineEnd] = [lineStartAt(text, start), lineEndAt(text, end)];
    const [before, after] = [text.slice(lineStart, start), text.slice(end, lineEnd)];
    const [isFirst, isLast] = [ONLY_MARKS.test(before), after.trim() === ""];
    const opensItem = isFirst && !isBlank(before);
    const isSentence = !markdown.includes("\n") && !OPENS_BLOCK.test(markdown);
    if (markdown === "" || (isSentence && (opensItem || !isFirst || !isLast))) return { start, end, text: markdown };

    const gap = `\n${prefix.trimEnd()}\n${prefix}`;
    const edit = { start, end, text: indented(markdown, prefix) };
    if (!isFirst && this.partedAt !== start) {
      edit.start = lineStart + before.trimEnd().length;
      edit.text = gap + edit.text;
    } else if (isFirst && !opensItem) {
      // The line may be a lazy one, without the marks of its quote, or be indented further than its paragraph.
      edit.start = lineStart;
      edit.text = (this.needsGapAbove(lineStart) ? gap.slice(1) : prefix) + edit.text;
    }
    if (!isLast) {
      edit.end = this.partedAt = lineEnd - after.trimStart().length;
      edit.text += gap;
    } else if (this.needsGapBelow(lineEnd, prefix)) {
      edit.text += `\n${prefix.trimEnd()}`;
      this.partedAt = lineEnd + 1;
    }
    return edit;
  }

  private needsGapAbove(lineStart: number): boolean {
    if (lineStart <= this.range.start || lineStart === this.partedAt) return false;
    const above = this.text.slice(lineStartAt(this.text, lineStart - 1), lineStart - 1);
    // Under a list marker that stands alone, an empty line would end the item.
    return !ONLY_MARKS.test(above) && !/^[\s>]*#{1,6}\s/.test(above);
  }

  private needsGapBelow(lineEnd: number, prefix: string): boolean {
    if (lineEnd + 1 >= this.range.end) return false;
    const below = this.text.slice(lineEnd + 1, lineEndAt(this.text, lineEnd + 1));
    const startsNextItem = prefix.endsWith("  ") && (OPENS_ITEM.exec(below)?.[1]?.length ?? Infinity) < prefix.length;
    return !isBlank(below) && !startsNextItem;
  }
}

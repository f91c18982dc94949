// Bounds what one page or terminal view lays out. micromark needs about 6 kB of memory for each line, table cell or other
// piece of syntax (a "mark"), so the blocks that pass the limit are shown as plain text.
import { type Edit, isInside, type Range, removal, sortEdits, startingIn } from "../../common/edits.ts";
import { countOf } from "../../common/text.ts";
import type { ScannedText, Warn } from "../scanned-text.ts";

/** Limits on laying out one note, documented for users in `docs/specs/render.md`. */
const MAX_MARKS = 60_000;
const MAX_CHARACTERS = 1_000_000;
/** A tag in a block of HTML bypasses micromark, and costs about this much of a mark. */
const TAG_WEIGHT = 0.25;

/** Matches a mark: a line break, a list marker, or punctuation that may be Markdown. It only estimates the cost. */
const MARK = /\\.|\[\[?|`+|[\n|*_~<>&$#@]|==|(?:[-+]|\d[.)])[ \t]/g;

interface Cost {
  marks: number;
  characters: number;
}

function costOf({ text, spans }: ScannedText, range: Range, unparsed: Range[]): Cost {
  const cost = { marks: 0, characters: range.end - range.start };
  for (const { start, end } of startingIn(spans.fences, range)) cost.characters -= end - start;
  let at = range.start;
  for (const skipped of [...startingIn(unparsed, range), { start: range.end, end: range.end }]) {
    for (const _ of text.slice(at, skipped.start).matchAll(MARK)) cost.marks++;
    cost.marks += startingIn(spans.htmlTags, skipped).length * TAG_WEIGHT;
    at = skipped.end;
  }
  return cost;
}

/** Splits a text after its empty lines, except within code, math and HTML. */
function* blocksOf({ text, bodyStart }: ScannedText, unparsed: Range[]): Generator<Range> {
  let start = bodyStart;
  for (const { index, 0: gap } of text.matchAll(/\n\n+/g)) {
    if (index < start || isInside(unparsed, index)) continue;
    yield { start, end: index + gap.length };
    start = index + gap.length;
  }
  yield { start, end: text.length };
}

function asCodeBlock(text: string, range: Range): Edit {
  const content = text.slice(range.start, range.end).trimEnd();
  let longest = 2;
  for (const [{ length }] of content.matchAll(/`{3,}/g)) longest = Math.max(longest, length);
  const marks = "`".repeat(longest + 1);
  return { ...range, text: `${marks}\n${content}\n${marks}\n\n` };
}

export class LayoutLimit {
  private readonly left: Cost = { marks: MAX_MARKS, characters: MAX_CHARACTERS };

  /** Charges for a text, and returns the edits that turn its blocks beyond the limit into plain text. */
  plainTextEdits(source: ScannedText, warn: Warn): Edit[] {
    const { text, bodyStart, spans } = source;
    // Skip counting for a short text, and charge as if every character were a mark.
    const length = text.length - bodyStart;
    if (length < this.left.marks / 4 && this.take({ marks: length, characters: length })) return [];
    const unparsed = sortEdits([...spans.fences, ...spans.htmlBlocks, ...spans.math].map(removal));
    const plain: Range[] = [];
    for (const block of blocksOf(source, unparsed)) {
      if (this.take(costOf(source, block, unparsed))) continue;
      const last = plain.at(-1);
      if (last?.end === block.start) last.end = block.end;
      else plain.push(block);
    }
    const limit = `${countOf(MAX_MARKS, "mark")} or ${countOf(MAX_CHARACTERS, "character")}`;
    if (plain[0]) warn(plain[0].start, `the note passes the layout limit of ${limit}; what does not fit is plain text`);
    return plain.map((range) => asCodeBlock(text, range));
  }

  private take({ marks, characters }: Cost): boolean {
    if (marks > this.left.marks || characters > this.left.characters) return false;
    this.left.marks -= marks;
    this.left.characters -= characters;
    return true;
  }
}

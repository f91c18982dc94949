// Takes comments and definitions out of a note's text, and leaves the blocks around them as they are.
import { applyEdits, type Edit, lineEndAt, lineStartAt, type Range, removal, sortEdits } from "../../common/edits.ts";
import type { Spans } from "./facts.ts";
import type { Document } from "./scan.ts";
import { scanSpans } from "./spans.ts";

/** If the range fills its lines they go too, so that no table or paragraph is split. */
export function removalWithLines(text: string, range: Range): Edit {
  const [start, end] = [lineStartAt(text, range.start), lineEndAt(text, range.end)];
  const fillsLines = /^[\s>]*$/.test(text.slice(start, range.start)) && text.slice(range.end, end).trim() === "";
  return removal(fillsLines ? { start, end: Math.min(end + 1, text.length) } : range);
}

/** Of the `%%` comments and those of HTML. An empty `<!-- -->` hides nothing, and stays, since it parts two lists. */
export function commentRemovals(text: string, { comments, htmlComments, htmlBlocks }: Spans): Edit[] {
  const blockStarts = new Set(htmlBlocks.map(({ start }) => start));
  const ofHtml = htmlComments
    .filter(({ start, end }) => text.slice(start, end) !== "<!-- -->")
    // A comment that is a block leaves an empty line, which parts its neighbours as it did.
    .map((comment) => (blockStarts.has(comment.start) ? removal(comment) : removalWithLines(text, comment)));
  return sortEdits([...comments.map((comment) => removalWithLines(text, comment)), ...ofHtml]);
}

/** The whole text, with its frontmatter. */
export function withoutComments(document: Document): string {
  const text = document.bytes.toString();
  return applyEdits(text, commentRemovals(text, scanSpans(document)));
}

// Builds edits that remove comments and definitions from a note without changing the surrounding blocks.
import { applyEdits, type Edit, lineEndAt, lineStartAt, type Range, removal, sortEdits } from "../../common/edits.ts";
import type { Spans } from "./facts.ts";
import type { Document } from "./scan.ts";
import { scanSpans } from "./spans.ts";

/**
 * Returns an edit that removes a range. If nothing else is on its lines, they are removed too, because a leftover blank
 * line would split a table or paragraph.
 */
export function removalWithLines(text: string, range: Range): Edit {
  const [start, end] = [lineStartAt(text, range.start), lineEndAt(text, range.end)];
  const fillsLines = /^[\s>]*$/.test(text.slice(start, range.start)) && text.slice(range.end, end).trim() === "";
  return removal(fillsLines ? { start, end: Math.min(end + 1, text.length) } : range);
}

/**
 * Returns edits that remove `%%` and HTML comments. An empty `<!-- -->` is kept, because it is used to separate two
 * lists.
 */
export function commentRemovals(text: string, { comments, htmlComments, htmlBlocks }: Spans): Edit[] {
  const blockStarts = new Set(htmlBlocks.map(({ start }) => start));
  const ofHtml = htmlComments
    .filter(({ start, end }) => text.slice(start, end) !== "<!-- -->")
    // A block-level comment leaves an empty line behind, so that the blocks around it stay separate.
    .map((comment) => (blockStarts.has(comment.start) ? removal(comment) : removalWithLines(text, comment)));
  return sortEdits([...comments.map((comment) => removalWithLines(text, comment)), ...ofHtml]);
}

/** Returns the note's full text, including frontmatter, with its comments removed. */
export function withoutComments(document: Document): string {
  const text = document.bytes.toString();
  return applyEdits(text, commentRemovals(text, scanSpans(document)));
}

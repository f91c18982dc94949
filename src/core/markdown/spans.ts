import { COMMENTS, FENCES, HTML, ITEMS, LINKS, OUTLINE, SPANS } from "../kernel/codes.ts";
import type { Span, Spans } from "./facts.ts";
import { foundComments } from "./host/comments.ts";
import { foundFences } from "./host/fences.ts";
import { foundHtml } from "./host/html.ts";
import { textBefore } from "./host/memory.ts";
import { markCommentedLinks } from "./host/references.ts";
import { continuationOf, foundSpans, noSpans } from "./host/spans.ts";
import { INPUT, kernel } from "./kernel.ts";
import { type Document, foundOutline, scan } from "./scan.ts";

const byStart = (a: Span, b: Span): number => a.start - b.start;

/** Converts the spans in place from positions in the kernel's memory to string offsets in the note's text. */
function toTextOffsets(spans: (Span & { textEnd?: number })[], noteEnd: number): void {
  let position = INPUT;
  let offset = 0;
  for (const span of spans.sort(byStart)) {
    offset += kernel.codeUnitsIn(position, span.start);
    position = span.start;
    span.end = offset + kernel.codeUnitsIn(position, Math.min(span.end, noteEnd));
    if (span.textEnd !== undefined) span.textEnd = offset + kernel.codeUnitsIn(position, span.textEnd);
    span.start = offset;
  }
}

/** Returns the ranges of the list markers alone, which needs no scan of inline content. */
export function scanItemSpans(document: Document): Spans["items"] {
  scan(document, ITEMS | SPANS);
  const items = foundSpans()?.items ?? [];
  toTextOffsets(items, INPUT + document.bytes.length);
  return items;
}

/** Returns the source ranges of everything that rendering replaces. */
export function scanSpans(document: Document): Spans {
  scan(document, LINKS | COMMENTS | FENCES | OUTLINE | ITEMS | HTML | SPANS);
  // Called for its side effect of setting explicit ids on the headings.
  foundOutline(document);
  const comments = foundComments();
  markCommentedLinks(comments);
  const spans = {
    ...(foundSpans() ?? noSpans()),
    ...foundHtml(),
    fences: foundFences().fences.map(({ fence, start, end }) => ({
      ...fence,
      start,
      end,
      prefix: continuationOf(textBefore(start)),
    })),
    comments: comments.map(({ start, end, line }) => ({ start, end, line })),
  };
  const lists: Span[][] = Object.values(spans);
  toTextOffsets(
    lists.flatMap((list) => list.sort(byStart)),
    INPUT + document.bytes.length,
  );
  return spans;
}

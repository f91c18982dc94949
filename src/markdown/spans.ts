import { COMMENTS, FENCES, LINKS, SPANS } from "../kernel/codes.ts";
import type { Span, Spans } from "./facts.ts";
import { foundComments } from "./host/comments.ts";
import { foundFences } from "./host/fences.ts";
import { textBefore } from "./host/memory.ts";
import { markCommentedLinks } from "./host/references.ts";
import { continuationOf, foundSpans } from "./host/spans.ts";
import { INPUT, kernel } from "./kernel.ts";
import { type Document, scan } from "./scan.ts";

/** Sorts spans, and turns their positions in the kernel's memory into offsets in the note's text. */
function placeInText(spans: (Span & { textEnd?: number })[], noteEnd: number): void {
  let position = INPUT;
  let offset = 0;
  for (const span of spans.sort((a, b) => a.start - b.start)) {
    offset += kernel.codeUnitsIn(position, span.start);
    position = span.start;
    span.end = offset + kernel.codeUnitsIn(position, Math.min(span.end, noteEnd));
    if (span.textEnd !== undefined) span.textEnd = offset + kernel.codeUnitsIn(position, span.textEnd);
    span.start = offset;
  }
}

/** Where everything stands that rendering replaces. */
export function scanSpans(document: Document): Spans {
  scan(document, LINKS | COMMENTS | FENCES | SPANS);
  const comments = foundComments();
  markCommentedLinks(comments);
  const spans = {
    ...foundSpans(),
    fences: foundFences().fences.map(({ fence, start, end }) => ({
      ...fence,
      start,
      end,
      prefix: continuationOf(textBefore(start)),
    })),
    comments: comments.map(({ start, end, line }) => ({ start, end, line })),
  };
  for (const list of Object.values(spans)) placeInText(list, INPUT + document.bytes.length);
  return spans;
}

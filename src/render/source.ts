import { decode } from "../markdown/bytes.ts";
import type { Spans } from "../markdown/facts.ts";
import { documentOf } from "../markdown/scan.ts";
import { scanSpans } from "../markdown/spans.ts";
import type { Note } from "../vault/note.ts";
import { type Edit, isInside, lineEndAt, lineStartAt, type Range, removal } from "./edits.ts";

/** Markdown with the places of what rendering replaces. Its links are read as if they stood in `note`. */
export interface Source {
  note: Note;
  text: string;
  /** Where the frontmatter ends. */
  bodyStart: number;
  spans: Spans;
}

export function sourceOf(note: Note): Source {
  const document = note.source();
  const { bytes, bodyStart } = document;
  return { note, text: bytes.toString(), bodyStart: decode(bytes, 0, bodyStart).length, spans: scanSpans(document) };
}

/** For text that is not on disk: a query's result, or a note that is partly rendered. */
export function sourceFrom(note: Note, text: string, bodyStart = 0): Source {
  const document = {
    ...documentOf(text),
    bodyStart: Buffer.byteLength(text.slice(0, bodyStart)),
    syntax: note.source().syntax,
  };
  return { note, text, bodyStart, spans: scanSpans(document) };
}

/** Whether a position is in code, math or a comment, where no other syntax counts. */
export function isVerbatim({ code, fences, math, comments }: Spans, at: number): boolean {
  return isInside(code, at) || isInside(fences, at) || isInside(math, at) || isInside(comments, at);
}

/** Takes out a comment or a definition. If it fills its lines they go too, so that no table or paragraph is split. */
export function removalWithLines(text: string, range: Range): Edit {
  const [start, end] = [lineStartAt(text, range.start), lineEndAt(text, range.end)];
  const fillsLines = /^[\s>]*$/.test(text.slice(start, range.start)) && text.slice(range.end, end).trim() === "";
  return removal(fillsLines ? { start, end: Math.min(end + 1, text.length) } : range);
}

export const withSpaceBefore = (text: string, { start, end }: Range): Range => ({
  start: text[start - 1] === " " ? start - 1 : start,
  end,
});

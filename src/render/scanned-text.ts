import { isInside, type Range } from "../common/edits.ts";
import { decode } from "../markdown/bytes.ts";
import type { Spans } from "../markdown/facts.ts";
import { documentOf } from "../markdown/scan.ts";
import { scanSpans } from "../markdown/spans.ts";
import type { Note } from "../vault/note.ts";

/** Markdown with the places of what rendering replaces. Its links are read as if they stood in `note`. */
export interface ScannedText {
  note: Note;
  text: string;
  /** Where the frontmatter ends. */
  bodyStart: number;
  spans: Spans;
}

export function scannedNote(note: Note): ScannedText {
  const document = note.source();
  const { bytes, bodyStart } = document;
  return { note, text: bytes.toString(), bodyStart: decode(bytes, 0, bodyStart).length, spans: scanSpans(document) };
}

/** For text that is not on disk: a query's result, or a note that is partly rendered. */
export function scannedText(note: Note, text: string, bodyStart = 0): ScannedText {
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

export const withSpaceBefore = (text: string, { start, end }: Range): Range => ({
  start: text[start - 1] === " " ? start - 1 : start,
  end,
});

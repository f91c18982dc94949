import { isInside, type Range, within } from "../common/edits.ts";
import { decode } from "../core/markdown/bytes.ts";
import type { Span, Spans } from "../core/markdown/facts.ts";
import { documentOf } from "../core/markdown/scan.ts";
import { scanSpans } from "../core/markdown/spans.ts";
import type { Note } from "../core/vault/note.ts";

/** Markdown with the places of what rendering replaces. Its links are read as if they stood in `note`. */
export interface ScannedText {
  note: Note;
  text: string;
  /** Where the frontmatter ends. */
  bodyStart: number;
  spans: Spans;
  /** Only for the Markdown within a block or a card: the place in the file that holds one of its spans. */
  placeInFile?: (span: Span) => Span;
  /** How many blocks of plugins stand around it. */
  blockDepth?: number;
}

export function scannedNote(note: Note): ScannedText {
  const document = note.source();
  const { bytes, bodyStart } = document;
  return { note, text: bytes.toString(), bodyStart: decode(bytes, 0, bodyStart).length, spans: scanSpans(document) };
}

/** For text that is not on disk: a query's result, or a note that is partly rendered. */
export function scannedText(note: Note, text: string, bodyStart = 0, bodyLine = 1): ScannedText {
  const document = {
    ...documentOf(text),
    bodyStart: Buffer.byteLength(text.slice(0, bodyStart)),
    bodyLine,
    syntax: note.source().syntax,
  };
  return { note, text, bodyStart, spans: scanSpans(document) };
}

/** Those that lie in the range and in no `%%` comment. */
export const shownIn = <Item extends Range>({ spans }: ScannedText, items: Item[], range: Range): Item[] =>
  within(items, range).filter(({ start }) => !isInside(spans.comments, start));

/** Takes the marks of the quotes and lists around a block off its further lines. */
export const withoutPrefix = (text: string, prefix: string): string =>
  prefix === "" ? text : text.replace(new RegExp(`\\n[ \\t>]{0,${prefix.length}}`, "g"), "\n");

export const withSpaceBefore = (text: string, { start, end }: Range): Range => ({
  start: text[start - 1] === " " ? start - 1 : start,
  end,
});

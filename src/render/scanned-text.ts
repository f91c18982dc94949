import { isInside, type Range, within } from "../common/edits.ts";
import { decode } from "../core/markdown/bytes.ts";
import type { Span, Spans } from "../core/markdown/facts.ts";
import { documentOf } from "../core/markdown/scan.ts";
import { scanSpans } from "../core/markdown/spans.ts";
import type { Note } from "../core/vault/note.ts";

/** Markdown text with the positions of its links, code and other syntax. Its links are resolved relative to `note`. */
export interface ScannedText {
  note: Note;
  text: string;
  /** The offset in `text` where the frontmatter ends. */
  bodyStart: number;
  spans: Spans;
  /** Maps a span to its position in the file. Set only for Markdown inside a plugin block or a canvas card. */
  placeInFile?: (span: Span) => Span;
  /** The number of plugin blocks, such as `ad-note`, that enclose this text. */
  blockDepth?: number;
}

/** Reports a warning at an offset in a text. */
export type Warn = (position: number, cause: string) => void;

export function scannedNote(note: Note): ScannedText {
  const document = note.source();
  const { bytes, bodyStart } = document;
  return { note, text: bytes.toString(), bodyStart: decode(bytes, 0, bodyStart).length, spans: scanSpans(document) };
}

/** Scans text that is not on disk, such as a query result or a partly rendered note. */
export function scannedText(note: Note, text: string, bodyStart = 0, bodyLine = 1): ScannedText {
  const document = {
    ...documentOf(text),
    bodyStart: Buffer.byteLength(text.slice(0, bodyStart)),
    bodyLine,
    syntax: note.source().syntax,
  };
  return { note, text, bodyStart, spans: scanSpans(document) };
}

/** Returns the items that are inside the range and not in a `%%` comment. */
export const shownIn = <Item extends Range>({ spans }: ScannedText, items: Item[], range: Range): Item[] =>
  within(items, range).filter(({ start }) => !isInside(spans.comments, start));

/** Strips the blockquote markers and list indentation from every line after the first. */
export const withoutPrefix = (text: string, prefix: string): string =>
  prefix === "" ? text : text.replace(new RegExp(`\\n[ \\t>]{0,${prefix.length}}`, "g"), "\n");

export const withSpaceBefore = (text: string, { start, end }: Range): Range => ({
  start: text[start - 1] === " " ? start - 1 : start,
  end,
});

// What must change in a text before it can stand within another note.
import { countBefore } from "../common/collections.ts";
import { type Edit, isInside, type Range, removal, within } from "../common/edits.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import { addressesOf } from "../core/markdown/html-tags.ts";
import { removalWithLines } from "../core/markdown/removals.ts";
import type { Note } from "../core/vault/note.ts";
import { addressOf } from "./links.ts";
import { type ScannedText, withSpaceBefore } from "./scanned-text.ts";
import { fileAtAddress } from "./used-files.ts";

/** `[text][label]` becomes `[text](address)`: its definition may be out of the section, or its label taken. */
function inlinedReferences({ spans }: ScannedText, range: Range): Edit[] {
  return within(spans.webLinks, range)
    .filter(({ destination }) => destination !== undefined)
    .map(({ textEnd, end, destination }) => ({ start: textEnd, end, text: `](<${destination}>)` }));
}

/** The parts of the comments that lie in the range. */
function commentsIn(comments: Range[], { start, end }: Range): Range[] {
  const first = countBefore(comments, (comment) => comment.end <= start);
  const last = countBefore(comments, (comment) => comment.start < end);
  return comments
    .slice(first, last)
    .map((each) => ({ start: Math.max(each.start, start), end: Math.min(each.end, end) }));
}

/** Block ids and definitions would clash with the other note's own, and an open comment would hide its text. */
export function tidied(source: ScannedText, range: Range): Edit[] {
  const { text, spans } = source;
  const openHtmlComments = commentsIn(spans.htmlComments, range).filter(({ end }) => !text.endsWith("-->", end));
  const definitions = [...within(spans.footnotes, range), ...within(spans.definitions, range)];
  return [
    ...[...commentsIn(spans.comments, range), ...openHtmlComments, ...definitions].map((each) =>
      removalWithLines(text, each),
    ),
    ...within(spans.blockIds, range).map((id) => removal(withSpaceBefore(text, id))),
    ...inlinedReferences(source, range),
  ];
}

/** Code or math that is open at the end of an embedded note, or of a card, would take in all that follows it. */
export function closingFence({ text, spans }: ScannedText, range: Range, replacements: Edit[]): Edit[] {
  const math = within(spans.math, range).at(-1);
  if (
    math?.isBlock &&
    !text.slice(math.start + "$$".length, math.end).includes("$$") &&
    !isInside(spans.comments, math.start)
  )
    return [{ start: math.end, end: math.end, text: `\n${math.prefix}$$` }];
  const fence = within(spans.fences, range).at(-1);
  if (!fence || fence.isClosed || isInside(spans.comments, fence.start) || isInside(replacements, fence.start))
    return [];
  return [{ start: fence.end, end: fence.end, text: `\n${fence.prefix}${fence.marks}` }];
}

/** Keeps `<img src="map.png">` showing the same file, now that it is to stand in `host`. */
export function readdressedHtml(graph: LinkGraph, { note, spans }: ScannedText, range: Range, host: Note): Edit[] {
  if (note.folder === host.folder) return [];
  return within(spans.htmlTags, range).flatMap((tag) =>
    addressesOf(tag).flatMap(({ value, start, end }) => {
      const file = value.startsWith("#") ? undefined : fileAtAddress(graph, value, note);
      const fragment = /#[^"]*/.exec(value)?.[0] ?? "";
      return file
        ? { start: tag.start + start, end: tag.start + end, text: `"${addressOf(graph, file, host)}${fragment}"` }
        : [];
    }),
  );
}

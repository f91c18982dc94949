// Edits that make a note's text safe to embed in another note.
import { countBefore } from "../common/collections.ts";
import { type Edit, isInside, type Range, removal, within } from "../common/edits.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import { addressesOf } from "../core/markdown/html-tags.ts";
import { removalWithLines } from "../core/markdown/removals.ts";
import type { Note } from "../core/vault/note.ts";
import { addressOf } from "./links.ts";
import { type ScannedText, withSpaceBefore } from "./scanned-text.ts";
import { fileAtAddress } from "./used-files.ts";

/**
 * Rewrites `[text][label]` as `[text](address)`, since the definition may be outside the section or its label may
 * clash.
 */
function inlinedReferences({ spans }: ScannedText, range: Range): Edit[] {
  return within(spans.webLinks, range)
    .filter(({ destination }) => destination !== undefined)
    .map(({ textEnd, end, destination }) => ({ start: textEnd, end, text: `](<${destination}>)` }));
}

/** Returns the comments that overlap the range, clipped to it. */
function commentsIn(comments: Range[], { start, end }: Range): Range[] {
  const first = countBefore(comments, (comment) => comment.end <= start);
  const last = countBefore(comments, (comment) => comment.start < end);
  return comments
    .slice(first, last)
    .map((each) => ({ start: Math.max(each.start, start), end: Math.min(each.end, end) }));
}

/**
 * Removes block ids and definitions, which would clash with the host note's, and comments, which could hide its text.
 */
export function cleanupEdits(source: ScannedText, range: Range): Edit[] {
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

/**
 * Closes a code or math block left open at the end of an embedded note or card, so that it cannot swallow the text
 * after it.
 */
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

/** Rewrites the paths in HTML such as `<img src="map.png">`, so that they resolve to the same files from `host`. */
export function htmlAddressEdits(graph: LinkGraph, { note, spans }: ScannedText, range: Range, host: Note): Edit[] {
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

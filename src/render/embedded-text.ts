// What must change in a text before it can stand within another note.

import { type Edit, isInside, lineStartAt, type Range, removal, within } from "../common/edits.ts";
import type { LinkGraph } from "../graph/link-graph.ts";
import { removalWithLines } from "../markdown/removals.ts";
import type { Note } from "../vault/note.ts";
import { definitionsIn } from "./footnotes.ts";
import { addressOf } from "./links.ts";
import { isVerbatim, type ScannedText, withSpaceBefore } from "./scanned-text.ts";
import { fileAtAddress } from "./used-files.ts";

const LINK_DEFINITION = /^ {0,3}\[[^^[\]\n][^[\]\n]*\]:[ \t]*<?([^\s>]+).*/gm;
const HTML_TAG = /<[a-z][\w-]*\s[^<>]*>/gi;
const ADDRESS_ATTRIBUTE = /(?<=\s(?:src|href|poster)=)(?:"([^"]*)"|'([^']*)'|([^\s"'>]+))/gi;

/** `[text][label]` becomes `[text](address)`: its definition may be out of the section, or its label taken. */
function inlinedReferences({ text, spans }: ScannedText, range: Range): Edit[] {
  if (spans.references.length === 0) return [];
  const destinations = new Set(spans.references.map(({ destination }) => destination));
  const definitions = [...text.matchAll(LINK_DEFINITION)]
    .filter(({ 1: destination = "", index }) => destinations.has(destination) && !isVerbatim(spans, index))
    .map(({ 0: whole, index }) => ({ start: index, end: index + whole.length }));
  const toFiles = new Set(spans.links.map(({ start }) => start));
  const toWeb = within(spans.references, range).filter(({ start }) => !toFiles.has(start));
  return [
    ...within(definitions, range).map((definition) => removalWithLines(text, definition)),
    ...toWeb.map(({ textEnd, end, destination }) => ({ start: textEnd, end, text: `](<${destination}>)` })),
  ];
}

/** Block ids and definitions would clash with the other note's own, and an open comment would hide its text. */
export function tidied(source: ScannedText, range: Range): Edit[] {
  const { text, spans } = source;
  const comments = spans.comments
    .filter(({ start, end }) => start < range.end && end > range.start)
    .map(({ start, end }) => ({ start: Math.max(start, range.start), end: Math.min(end, range.end) }));
  return [
    ...[...comments, ...within(definitionsIn(source), range)].map((each) => removalWithLines(text, each)),
    ...within(spans.blockIds, range).map((id) => removal(withSpaceBefore(text, id))),
    ...inlinedReferences(source, range),
  ];
}

/** Code that is open at the end of an embedded note would take in the rest of the other note. */
export function closingFence({ text, spans }: ScannedText, range: Range, replacements: Edit[]): Edit[] {
  const fence = within(spans.fences, range).at(-1);
  if (!fence || isInside(spans.comments, fence.start) || isInside(replacements, fence.start)) return [];
  const marks = /^(?:`+|~+)/.exec(text.slice(fence.start, fence.end))?.[0] ?? "";
  const lastLine = text.slice(lineStartAt(text, fence.end), fence.end);
  const isClosed = fence.endLine > fence.line && new RegExp(`^[\\s>]*${marks}+\\s*$`).test(lastLine);
  return isClosed ? [] : [{ start: fence.end, end: fence.end, text: `\n${fence.prefix}${marks}` }];
}

/** Keeps `<img src="map.png">` showing the same file, now that it is to stand in `host`. */
export function readdressedHtml(
  graph: LinkGraph,
  { note, text, spans }: ScannedText,
  range: Range,
  host: Note,
): Edit[] {
  if (note.folder === host.folder) return [];
  const edits: Edit[] = [];
  for (const tag of text.slice(range.start, range.end).matchAll(HTML_TAG)) {
    const tagStart = range.start + tag.index;
    if (isVerbatim(spans, tagStart)) continue;
    for (const { 0: written, 1: double, 2: single, 3: bare, index } of tag[0].matchAll(ADDRESS_ATTRIBUTE)) {
      const address = double ?? single ?? bare ?? "";
      const file = address.startsWith("#") ? undefined : fileAtAddress(graph, address, note);
      if (!file) continue;
      const fragment = /#[^"]*/.exec(address)?.[0] ?? "";
      const start = tagStart + index;
      edits.push({ start, end: start + written.length, text: `"${addressOf(graph, file, host)}${fragment}"` });
    }
  }
  return edits;
}

import { LESS } from "../../kernel/codes.ts";
import type { Comment } from "../comments.ts";
import type { Link, References, Tag } from "../facts.ts";
import { markdownLink, wikilink } from "../links.ts";
import { memory, onOneLine, textAt } from "./memory.ts";

/** The link definitions (`[label]`) and footnote definitions (`[^label]`) of a note, keyed by `labelKey`. */
export interface Labels {
  destinations: Map<string, string>;
  footnotes: Set<string>;
}

interface Found extends References {
  /** The label definitions found so far, or undefined if there are none. */
  labels: Labels | undefined;
}

let found: Found = { tags: [], links: [], labels: undefined };
/** The start positions of `found.tags` and `found.links`, as parallel arrays. */
const tagStarts: number[] = [];
const linkStarts: number[] = [];
let lastLink: Link | undefined;
let lastDefinition: string | undefined;

/** Resets the collected tags and links, and returns the object that the next scan will fill. */
export function beginReferences(labels: Labels | undefined): Found {
  found = { tags: [], links: [], labels };
  return found;
}

/**
 * Returns the link and the reference-link destination that the scanner reported last, and clears them so that the next
 * link does not inherit them.
 */
export function takeLastLink(): { link: Link | undefined; destination: string | undefined } {
  const last = { link: lastLink, destination: lastDefinition };
  lastLink = lastDefinition = undefined;
  return last;
}

export function markCommentedLinks(comments: Comment[]): void {
  let next = 0;
  found.links.forEach((link, index) => {
    const start = linkStarts[index] ?? 0;
    while ((comments[next]?.end ?? Infinity) <= start) next++;
    link.inComment = (comments[next]?.start ?? Infinity) < start;
  });
}

/**
 * Inserts a link or tag in source order. Appending is not enough, because the scanner reports a Markdown link only
 * after any tags or images nested in it.
 */
function insert<Item extends Link | Tag>(items: Item[], starts: number[], start: number, item: Item | undefined): void {
  if (!item) return;
  let index = items.length;
  for (; index > 0 && (starts[index - 1] ?? 0) > start; index--) starts[index] = starts[index - 1] ?? 0;
  starts[index] = start;
  if (index === items.length) items.push(item);
  else items.splice(index, 0, item);
}

/** Normalizes a label, because labels match regardless of case and white space. */
const labelKey = (start: number, end: number): string =>
  textAt(start, end)
    .replace(/[ \t\n]+/g, " ")
    .trim()
    .toLowerCase()
    .toUpperCase();

function definedLabels(): Labels {
  found.labels ??= { destinations: new Map(), footnotes: new Set() };
  return found.labels;
}

const destinationAt = (from: number, to: number): string =>
  memory.bytes[from] === LESS ? textAt(from + 1, to - 1) : textAt(from, to);

function addLink(start: number, end: number, to: string, isImage: number, line: number, byReference: boolean): void {
  const text = onOneLine(textAt(start, end)).trim();
  lastLink = markdownLink(to, text, isImage === 1, line, byReference);
  insert(found.links, linkStarts, start, lastLink);
}

export const referenceHost = {
  wikilink(start: number, end: number, isEmbed: number, line: number): void {
    lastLink = wikilink(textAt(start, end), isEmbed === 1, line);
    insert(found.links, linkStarts, start, lastLink);
  },
  inlineLink(start: number, end: number, from: number, to: number, isImage: number, line: number): void {
    addLink(start, end, destinationAt(from, to), isImage, line, false);
  },
  referenceLink(start: number, end: number, from: number, to: number, isImage: number, line: number): boolean {
    const destination = definedLabels().destinations.get(labelKey(from, to));
    if (destination !== undefined) addLink(start, end, destination, isImage, line, true);
    lastDefinition = destination;
    return destination !== undefined;
  },
  tag(start: number, end: number, line: number): void {
    insert(found.tags, tagStarts, start, { name: textAt(start, end), line });
  },
  definition(start: number, end: number, from: number, to: number): void {
    const { destinations } = definedLabels();
    const key = labelKey(start, end);
    if (!destinations.has(key)) destinations.set(key, destinationAt(from, to));
  },
  footnote(start: number, end: number): void {
    definedLabels().footnotes.add(labelKey(start, end));
  },
  isFootnote: (start: number, end: number): boolean => definedLabels().footnotes.has(labelKey(start, end)),
};

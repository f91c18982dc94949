// Entry points for scanning a note's body. The kernel's scanner makes one pass over the bytes and calls the modules in
// `host/`, which build the objects defined in `facts.ts`. Each function here requests only what its caller needs, and
// `spans.ts` requests source ranges. No other code decides what is a link, code, a comment or a list item.
import { isInside } from "../../common/edits.ts";
import {
  ADMONITIONS,
  COMMENTS,
  EXPLICIT_IDS,
  FENCES,
  HTML,
  ITEMS,
  LINKS,
  MARKDOWN_IN_HTML,
  MDX,
  OUTLINE,
  PLAIN_BRACKETS,
  SPANS,
  STRUCTURE,
  TAGS,
  TOC_MARKER,
  VUE_ATTRIBUTES,
  WITH_LABELS,
} from "../kernel/codes.ts";
import { outsideComments } from "./comments.ts";
import type { Fence, Link, ListItem, Outline, References, Review, Structure, Syntax, Tag } from "./facts.ts";
import { beginComments, foundComments } from "./host/comments.ts";
import { beginFences, foundFences } from "./host/fences.ts";
import { beginHtml, foundHtml } from "./host/html.ts";
import { beginIds, foundIds } from "./host/ids.ts";
import { beginItems, foundItems } from "./host/items.ts";
import { memory } from "./host/memory.ts";
import { beginReferences, type Labels, markCommentedLinks } from "./host/references.ts";
import { beginSpans } from "./host/spans.ts";
import { beginStructure, foundStructure } from "./host/structure.ts";
import { INPUT, kernel, loadBytes, loadMutable } from "./kernel.ts";
import { blankTemplateBlocks } from "./template-blocks.ts";

/** A note as UTF-8 with LF line endings. The Markdown body begins at byte `bodyStart`, on line `bodyLine`. */
export interface Document {
  bytes: Buffer;
  bodyStart: number;
  bodyLine: number;
  /** Defaults to Obsidian's syntax. */
  syntax?: Syntax | undefined;
}

const bitsOf = (syntax: Syntax): number =>
  (syntax.explicitIds ? EXPLICIT_IDS : 0) |
  (syntax.admonitions ? ADMONITIONS : 0) |
  (syntax.markdownInHtml ? MARKDOWN_IN_HTML : 0) |
  (syntax.tocMarker ? TOC_MARKER : 0) |
  (syntax.mdx ? MDX : 0) |
  (syntax.plainBrackets ? PLAIN_BRACKETS : 0) |
  (syntax.vueAttributes ? VUE_ATTRIBUTES : 0);

/**
 * Runs the scanner and returns the tags and links. Anything else that the `wanted` flags select is fetched afterwards
 * with a function such as `foundComments`, and is valid until the next scan.
 */
export function scan(document: Document, wanted: number, labels?: Labels): References {
  const found = beginReferences(labels);
  const end = loadMutable(document.bytes);
  if (wanted & OUTLINE) beginStructure(INPUT, end);
  if (wanted & COMMENTS) beginComments();
  if (wanted & ITEMS) beginItems();
  if (wanted & FENCES) beginFences();
  if (wanted & HTML) beginHtml((wanted & (SPANS | OUTLINE)) === 0);
  beginSpans((wanted & SPANS) !== 0);
  const { syntax } = document;
  if (syntax?.explicitIds) beginIds();
  if (syntax?.templateBlocks)
    blankTemplateBlocks(memory.bytes.subarray(INPUT + document.bodyStart, end), syntax.templateBlocks);
  kernel.scan(INPUT + document.bodyStart, end, document.bodyLine, syntax ? wanted | bitsOf(syntax) : wanted);
  // A label may be used before its definition, so the few notes that define labels are scanned a second time.
  return found.labels && !labels ? scan(document, wanted | WITH_LABELS, found.labels) : found;
}

/** With explicit ids enabled, HTML must be scanned too, because an element may have an id. */
const bitsForIds = ({ syntax }: Document): number => (syntax?.explicitIds ? HTML : 0);

export const scanLinks = (document: Document): Link[] => scan(document, LINKS).links;

export const scanTags = (document: Document): Tag[] => scan(document, TAGS).tags;

export const mayContainTask = ({ bytes, bodyStart }: Document): boolean =>
  kernel.containsCheckbox(INPUT + bodyStart, loadBytes(bytes)) === 1;

export function foundOutline({ syntax }: Document): Outline {
  const { headings, tasks, blockIds, blocks } = foundStructure();
  return {
    headings,
    tasks: tasks.length > 0 ? outsideComments(tasks, foundComments()) : tasks,
    blockIds,
    ids: syntax?.explicitIds ? foundIds(headings, blocks) : [],
  };
}

export function scanOutline(document: Document): Outline {
  // The only inline syntax that affects an outline is `%%`, because a comment can hide tasks.
  scan(document, OUTLINE | (mayContainTask(document) ? COMMENTS : 0) | bitsForIds(document));
  return foundOutline(document);
}

export function scanItems(document: Document): ListItem[] {
  scan(document, ITEMS | COMMENTS);
  return foundItems(foundComments());
}

export function scanStructure(document: Document): Structure {
  const { tags, links } = scan(document, LINKS | TAGS | OUTLINE | COMMENTS | STRUCTURE | ITEMS | bitsForIds(document));
  return { tags, links, ...foundStructure(), ...foundOutline(document), items: foundItems(foundComments()) };
}

/** Returns the code blocks outside comments, without scanning for links. */
export function scanFences(document: Document): Fence[] {
  scan(document, COMMENTS | FENCES);
  return outsideComments(
    foundFences().fences.map(({ fence }) => fence),
    foundComments(),
  );
}

const REVIEW = LINKS | COMMENTS | FENCES | HTML;

export const scanReview = (document: Document): Review => foundReview(scan(document, REVIEW).links);

export function scanReviewAndTags(document: Document): Review & References {
  const { links, tags } = scan(document, REVIEW | TAGS);
  return { ...foundReview(links), tags };
}

function foundReview(links: Link[]): Review {
  const comments = foundComments();
  markCommentedLinks(comments);
  const found = foundFences();
  const last = comments.at(-1);
  // Report an unclosed block in preference to an unclosed comment, since the block may hide the comment's closing `%%`.
  const unclosed = found.unclosed ?? (last?.end === Infinity ? { kind: "comment", line: last.line } : undefined);
  const fences = found.fences.map(({ fence }) => fence);
  const htmlTags = foundHtml().htmlTags.filter(({ start }) => !isInside(comments, start));
  return { links, fences: outsideComments(fences, comments), htmlTags, unclosed: unclosed ? [unclosed] : [] };
}

export const documentOf = (markdown: string): Document => ({ bytes: Buffer.from(markdown), bodyStart: 0, bodyLine: 1 });

// Redactors remove comments and hidden HTML from notes as they are read, for HTML output and exports without comments.
import { countBefore } from "../common/collections.ts";
import { applyEdits, type Edit, lineEndAt, lineStartAt, removal, sortEdits } from "../common/edits.ts";
import { LinkGraph } from "../core/graph/link-graph.ts";
import type { Spans } from "../core/markdown/facts.ts";
import { HIDING_WORD, hiddenElementsIn } from "../core/markdown/hidden-html.ts";
import { commentRemovals, removalWithLines } from "../core/markdown/removals.ts";
import { type Document, documentOf } from "../core/markdown/scan.ts";
import { scanSpans } from "../core/markdown/spans.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { Redactor } from "../core/vault/redaction.ts";
import type { Vault } from "../core/vault/vault.ts";
import { containsMarkdown } from "./fences/table.ts";

/** Matches the start of an Obsidian, HTML or MDX comment. A text with no match needs no scan. */
const COMMENT_OPENER = /%%|<!--|\{\s*\/\*/;

/** Matches the first character of any comment or HTML tag. */
const MAY_HIDE = /[%<{]/;

/** Returns the edits that remove content from one text. */
type Finder = (text: string, spans: Spans) => Edit[];

/** Maps positions in a code block's content to positions in the full text, whose lines may have blockquote prefixes. */
function positionsInText(text: string, { start, content }: Spans["fences"][number]): (position: number) => number {
  const ends: { inContent: number; inText: number }[] = [];
  let [inContent, inText] = [-1, lineEndAt(text, start)];
  for (const { length } of content.split("\n")) {
    [inContent, inText] = [inContent + length + 1, lineEndAt(text, inText + 1)];
    ends.push({ inContent, inText });
  }
  return (position) => {
    const end = ends[countBefore(ends, (each) => each.inContent < position)] ?? { inContent, inText };
    // Clamp to the line start, since a tab may have been expanded to several spaces in the content.
    return Math.max(end.inText - (end.inContent - position), lineStartAt(text, end.inText));
  };
}

/** Applies `find` between the brackets of each wikilink, where the scanner looks for nothing else. */
function removalsInWikilinks(text: string, { links, webLinks }: Spans, find: Finder): Edit[] {
  return [...links, ...webLinks].flatMap(({ start, textEnd, line }) => {
    if (!text.startsWith("]]", textEnd)) return [];
    // The inner `[` comes along, so that the rest cannot begin a block.
    const from = text.indexOf("[", start) + 1;
    const inside = text.slice(from, textEnd);
    if (!MAY_HIDE.test(inside)) return [];
    return find(inside, scanSpans({ ...documentOf(inside), bodyLine: line })).map((edit) =>
      removal({ start: from + edit.start, end: from + edit.end }),
    );
  });
}

/** Applies `find` to a text, to its wikilinks and, recursively, to the Markdown inside blocks such as `ad-note`. */
function removalsIn(document: Document, vault: Vault, find: Finder, depth = 0): Edit[] {
  const text = document.bytes.toString();
  const spans = scanSpans(document);
  const inBlocks = spans.fences
    .filter((fence) => containsMarkdown(fence, vault, depth))
    .flatMap((fence) => {
      const inText = positionsInText(text, fence);
      const content = { ...documentOf(fence.content), bodyLine: fence.line + 1 };
      return removalsIn(content, vault, find, depth + 1).map(({ start, end }) =>
        removal({ start: inText(start), end: inText(end) }),
      );
    });
  return sortEdits([...find(text, spans), ...removalsInWikilinks(text, spans, find), ...inBlocks]);
}

export const commentRedactor =
  (vault: Vault): Redactor =>
  (document) =>
    COMMENT_OPENER.test(document.bytes.toString()) ? removalsIn(document, vault, commentRemovals) : [];

export function warnOfUnclosedComment(
  context: QueryContext,
  path: string,
  text: string,
  { htmlComments }: Spans,
): void {
  for (const { start, end, line } of htmlComments)
    if (text.startsWith("<!--", start) && !text.endsWith("-->", end))
      context.notices.hint(`${path}:${line}: a <!-- comment is never closed, so the text after it is left out`);
}

/** Removes comments and hidden HTML. Adds a hint to `context` when an unclosed one removes the text after it. */
export const pageRedactor =
  (context: QueryContext): Redactor =>
  (document, path) => {
    const whole = document.bytes.toString();
    if (!COMMENT_OPENER.test(whole) && !HIDING_WORD.test(whole)) return [];
    return removalsIn(document, context.vault, (text, spans) => {
      warnOfUnclosedComment(context, path, text, spans);
      const hidden = hiddenElementsIn(text, spans);
      for (const { unclosed } of hidden)
        if (unclosed)
          context.notices.hint(
            `${path}:${unclosed.line}: a hidden <${unclosed.name}> is never closed, so the text after it is left out`,
          );
      return [...commentRemovals(text, spans), ...hidden.map((range) => removalWithLines(text, range))];
    });
  };

/** Removes comments and hidden HTML from a wikilink's label, for a terminal, whose notes are not redacted. */
export function visibleLabel(label: string): string {
  if (!MAY_HIDE.test(label)) return label;
  const text = `[${label}`;
  const spans = scanSpans(documentOf(text));
  const removals = [...commentRemovals(text, spans), ...hiddenElementsIn(text, spans).map(removal)];
  return applyEdits(text, sortEdits(removals)).slice(1);
}

/**
 * Runs `ask` against the vault with comments and hidden HTML removed, then copies its hints and problems to `context`.
 */
export async function withRedactedVault<Result>(
  context: QueryContext,
  ask: (redacted: QueryContext) => Promise<Result>,
): Promise<Result> {
  const redacted = context.fork(new LinkGraph(context.vault.redacted(pageRedactor(context))), { graphFor: undefined });
  const result = await ask(redacted);
  context.notices.merge(redacted.notices);
  context.vault.problems.addAll(redacted.vault.problems);
  return result;
}

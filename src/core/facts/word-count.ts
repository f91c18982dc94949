// Computes the `wordCount` column: the number of words that a reader sees in a note's body.
import { memoizeWeak } from "../../common/collections.ts";
import { applyEdits, type Edit, type Range, removal, sortEdits } from "../../common/edits.ts";
import type { Spans } from "../markdown/facts.ts";
import { linkAddress } from "../markdown/links.ts";
import { documentOf } from "../markdown/scan.ts";
import { scanSpans } from "../markdown/spans.ts";
import type { Note } from "../vault/note.ts";

/** Matches Chinese and Japanese characters. Those scripts have no spaces, so each character counts as one word. */
const UNSPACED = /(?=\p{L})[\p{scx=Han}\p{scx=Hiragana}\p{scx=Katakana}]/gu;
const WORD_BREAK = /[\s|—]+/;
/** A word must contain a letter or digit, which excludes bare markup such as a heading's `#`. */
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/u;

const replacement = ({ start, end }: Range, text: string): Edit => ({ start, end, text });

/** Returns edits that reduce each link to its display text, and remove images and embeds. */
function linkEdits(text: string, { links, webLinks }: Spans): Edit[] {
  const withoutAddress = ({ start, end, textEnd }: Range & { textEnd: number }): Edit =>
    removal({ start: text[start] === "!" ? start : textEnd, end });
  const inVault = links.map(({ link, ...span }) => {
    if (link.kind === "markdown") return withoutAddress(span);
    return replacement(span, link.embed ? "" : (link.text ?? linkAddress(link).replaceAll("#", " ")));
  });
  return [...inVault, ...webLinks.map(withoutAddress)];
}

/** Returns edits that remove markup containing letters or digits, which would otherwise be counted as words. */
function markEdits(spans: Spans): Edit[] {
  const { comments, htmlComments, definitions, blockIds, footnoteCalls, attributes, items, checkboxes, callouts } =
    spans;
  return [
    ...[comments, htmlComments, definitions, blockIds, footnoteCalls, attributes, items, checkboxes, callouts]
      .flat()
      .map(removal),
    ...spans.htmlTags.map((tag) => replacement(tag, " ")),
    ...spans.footnotes.map(({ start, label }) => removal({ start, end: start + `[^${label}]:`.length })),
    ...spans.fences.map((fence) => replacement(fence, fence.content)),
  ];
}

export const wordCountOf = memoizeWeak((note: Note): number => {
  const { text } = note.body();
  const spans = scanSpans({ ...documentOf(text), syntax: note.source().syntax });
  const shown = applyEdits(text, sortEdits([...markEdits(spans), ...linkEdits(text, spans)]));
  return shown
    .replace(UNSPACED, " $& ")
    .split(WORD_BREAK)
    .filter((word) => LETTER_OR_DIGIT.test(word)).length;
});

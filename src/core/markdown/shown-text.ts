import { applyEdits, type Edit, type Range, removal, sortEdits } from "../../common/edits.ts";
import { labelOf, unescapeMarkdown } from "./links.ts";
import { documentOf } from "./scan.ts";
import { scanSpans } from "./spans.ts";

/**
 * Matches `[text][label]`. A heading is parsed without the rest of its note, so every label is assumed to be defined.
 */
const BY_REFERENCE = /\[([^[\]]*)\]\[[^[\]]*\]/g;
/** Matches `*emphasis*` and `_emphasis_`, but not underscores inside a word, as in `snake_case`. */
const EMPHASIS = /(?<![\\\w])(_{1,3})(?=[^\s_])(.{1,200}?)\1(?!\w)|(?<!\\)(\*{1,3})(?=[^\s*])(.{1,200}?)\3/g;

/**
 * Returns an edit that replaces a range with literal text. Punctuation is encoded as character references, so that a
 * `*` or `_` in it is not later stripped as emphasis.
 */
const literal = ({ start, end }: Range, text: string): Edit => ({
  start,
  end,
  text: text.replace(/[!-/:-@[-`{-~]/g, (mark) => `&#${mark.charCodeAt(0)};`),
});

function withoutConstructs(heading: string): string {
  const text = `# ${heading}`;
  const { links, webLinks, code, htmlTags, htmlComments, footnoteCalls, inlineFootnotes } = scanSpans(documentOf(text));
  const edits = [...htmlTags, ...htmlComments, ...footnoteCalls, ...inlineFootnotes].map(removal);
  for (const span of code) edits.push(literal(span, span.code));
  for (const span of links)
    if (span.link.kind === "wikilink" && !span.link.embed) edits.push(literal(span, labelOf(span.link)));
  for (const { start, textEnd, end } of [...links, ...webLinks]) {
    if (text[start] === "!") edits.push(removal({ start, end }));
    else edits.push(removal({ start, end: start + 1 }), removal({ start: textEnd, end }));
  }
  return applyEdits(text, sortEdits(edits)).slice("# ".length).replace(BY_REFERENCE, "$1");
}

/**
 * Returns a heading's rendered text: code and links become their text, and images, HTML and emphasis marks are removed.
 */
export function shownText(heading: string): string {
  const text = /[[<`]/.test(heading) ? withoutConstructs(heading) : heading;
  return unescapeMarkdown(text.replace(EMPHASIS, "$2$4").trim());
}

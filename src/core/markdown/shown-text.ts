import { applyEdits, type Edit, type Range, removal, sortEdits } from "../../common/edits.ts";
import { labelOf, unescapeMarkdown } from "./links.ts";
import { documentOf } from "./scan.ts";
import { scanSpans } from "./spans.ts";

/** The heading is read without its note, so its labels are taken to be defined. */
const BY_REFERENCE = /\[([^[\]]*)\]\[[^[\]]*\]/g;
/** Underscores within a word, as in `snake_case`, are none. */
const EMPHASIS = /(?<![\\\w])(_{1,3})(?=[^\s_])(.{1,200}?)\1(?!\w)|(?<!\\)(\*{1,3})(?=[^\s*])(.{1,200}?)\3/g;

/** Written as character references, punctuation passes the later steps untouched. */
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

/** A heading as its page shows it: code and links by their text, and no pictures, HTML or marks of emphasis. */
export function shownText(heading: string): string {
  const text = /[[<`]/.test(heading) ? withoutConstructs(heading) : heading;
  return unescapeMarkdown(text.replace(EMPHASIS, "$2$4").trim());
}

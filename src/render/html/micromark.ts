// Runs micromark with only the constructs that can occur in the output of `prepared-text.ts`.
import { micromark } from "micromark";
import { gfmAutolinkLiteral, gfmAutolinkLiteralHtml } from "micromark-extension-gfm-autolink-literal";
import { gfmFootnote, gfmFootnoteHtml } from "micromark-extension-gfm-footnote";
import { gfmStrikethrough, gfmStrikethroughHtml } from "micromark-extension-gfm-strikethrough";
import { gfmTable, gfmTableHtml } from "micromark-extension-gfm-table";
import type { Syntax } from "../../core/markdown/facts.ts";
import { highlight, highlightHtml } from "./highlight.ts";

/** Code and HTML are disabled because the scanner has already found them and placeholders have replaced them. */
const DISABLED = ["codeFenced", "codeText", "htmlFlow", "htmlText"];

/** Each extension slows down every line, so it is enabled only if the text matches its `trigger` pattern. */
const EXTENSIONS = [
  { trigger: /^[ \t>]*[-:|][ \t:|-]*$/m, syntax: gfmTable(), html: gfmTableHtml() },
  { trigger: /\[\^/, syntax: gfmFootnote(), html: gfmFootnoteHtml() },
  { trigger: /~~/, syntax: gfmStrikethrough({ singleTilde: false }), html: gfmStrikethroughHtml() },
  { trigger: /(?<!\]\()https?:|www\.|@/i, syntax: gfmAutolinkLiteral(), html: gfmAutolinkLiteralHtml() },
  { trigger: /==/, syntax: highlight, html: highlightHtml },
];

export function htmlOfMarkdown(markdown: string, syntax: Syntax | undefined): string {
  const used = EXTENSIONS.filter(({ trigger }) => trigger.test(markdown));
  // MDX has no indented code blocks.
  const disabled = syntax?.mdx ? [...DISABLED, "codeIndented"] : DISABLED;
  return micromark(markdown, {
    // Allowing every URL scheme is safe, because the whole page is sanitized afterwards.
    allowDangerousProtocol: true,
    extensions: [...used.map((each) => each.syntax), { disable: { null: disabled } }],
    htmlExtensions: used.map(({ html }) => html),
  });
}

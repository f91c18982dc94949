// micromark, with only the constructs that the prepared text can hold.
import { micromark } from "micromark";
import { gfmAutolinkLiteral, gfmAutolinkLiteralHtml } from "micromark-extension-gfm-autolink-literal";
import { gfmFootnote, gfmFootnoteHtml } from "micromark-extension-gfm-footnote";
import { gfmStrikethrough, gfmStrikethroughHtml } from "micromark-extension-gfm-strikethrough";
import { gfmTable, gfmTableHtml } from "micromark-extension-gfm-table";
import type { Syntax } from "../../core/markdown/facts.ts";
import { highlight, highlightHtml } from "./highlight.ts";

/** The scanner has decided where these are, and they are stand-ins by now. */
const DISABLED = ["codeFenced", "codeText", "htmlFlow", "htmlText"];

/** An extension slows down every line, so it is used only for a text that has its sign. */
const EXTENSIONS = [
  { sign: /^[ \t>]*[-:|][ \t:|-]*$/m, syntax: gfmTable(), html: gfmTableHtml() },
  { sign: /\[\^/, syntax: gfmFootnote(), html: gfmFootnoteHtml() },
  { sign: /~~/, syntax: gfmStrikethrough({ singleTilde: false }), html: gfmStrikethroughHtml() },
  { sign: /(?<!\]\()https?:|www\.|@/i, syntax: gfmAutolinkLiteral(), html: gfmAutolinkLiteralHtml() },
  { sign: /==/, syntax: highlight, html: highlightHtml },
];

export function htmlOfMarkdown(markdown: string, syntax: Syntax | undefined): string {
  const used = EXTENSIONS.filter(({ sign }) => sign.test(markdown));
  // In MDX, indentation makes no code.
  const disabled = syntax?.mdx ? [...DISABLED, "codeIndented"] : DISABLED;
  return micromark(markdown, {
    // The page is sanitised as a whole, last of all.
    allowDangerousProtocol: true,
    extensions: [...used.map((each) => each.syntax), { disable: { null: disabled } }],
    htmlExtensions: used.map(({ html }) => html),
  });
}

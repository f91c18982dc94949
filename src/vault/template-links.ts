import { newlinesIn } from "../common/text.ts";
import type { Fence, Link } from "../markdown/facts.ts";
import { markdownLink } from "../markdown/links.ts";

/** What stands before an address: `[text](`, or the label of a definition. */
const START = String.raw`(?:(!?)\[([^[\]\n]{0,300})\]\( ?|^ {0,3}\[[^[\]\n]{1,300}\]: *)`;
const ANCHOR = String.raw`(#[^\s)]*)?`;

/** The site works out the address, so such a link counts where its target is found, and is never called broken. */
export const isFromTemplate = (link: Link): boolean => "isFromTemplate" in link;

/** The links whose address a template tag spells out. Each of `forms` captures the target, and nothing else. */
export function templateLinks(text: string, firstLine: number, forms: RegExp[], fences: () => Fence[]): Link[] {
  const links: (Link & { isFromTemplate: true })[] = [];
  for (const form of forms) {
    let line = firstLine;
    let counted = 0;
    for (const match of text.matchAll(new RegExp(START + form.source + ANCHOR, "gm"))) {
      const [, bang, label, target = "", anchor = ""] = match;
      line += newlinesIn(text, counted, match.index);
      counted = match.index;
      const link = markdownLink(target + anchor, label ?? "", bang === "!", line, label === undefined);
      const isCode =
        text[match.index - 1] === "`" || fences().some((fence) => fence.line <= line && line <= fence.endLine);
      if (link && !isCode) links.push({ ...link, isFromTemplate: true });
    }
  }
  return links;
}

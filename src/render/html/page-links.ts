import type { Edit } from "../../common/edits.ts";
import { escapeHtml } from "../../common/text.ts";
import { labelOf } from "../../markdown/links.ts";
import type { Target } from "../link-writer.ts";
import { asMarkdownLink, asText } from "../links.ts";
import { captionOf } from "../media.ts";
import type { ScannedText } from "../scanned-text.ts";
import type { StandIns } from "./stand-ins.ts";

const UNRESOLVED = '<span class="unresolved">';

function htmlOfWikilink({ span: { link }, kind, address }: Target): string {
  if (kind === "media") return `<img src="${escapeHtml(address)}" alt="${escapeHtml(link.text ?? "")}">`;
  const label = escapeHtml(labelOf(link.embed ? { ...link, text: captionOf(link.text) } : link));
  if (kind === "link") return `<a href="${escapeHtml(address)}">${label}</a>`;
  return kind === "unresolved" ? `${UNRESOLVED}${label}</span>` : label;
}

/** A wikilink is a stand-in. The text of a Markdown link is Markdown, so that link is left to micromark. */
export function linkEdits({ text }: ScannedText, targets: Target[], standIns: StandIns): Edit[] {
  return targets.flatMap((target) => {
    const { span, kind, address } = target;
    if (span.link.kind === "wikilink")
      return { start: span.start, end: span.end, text: standIns.inline(htmlOfWikilink(target)) };
    if (kind === "link" || kind === "media") return asMarkdownLink(text, span, address, kind === "media");
    const [opener, closer] = kind === "unresolved" ? [UNRESOLVED, "</span>"] : ["", ""];
    return asText(span, standIns.inline(opener), standIns.inline(closer));
  });
}

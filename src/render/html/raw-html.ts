// Rebuilds a note's raw HTML from the scanned tags, so that malformed HTML cannot swallow the text after it.
import { applyEdits, type Edit, type Range, removal, sortEdits, startingIn, within } from "../../common/edits.ts";
import { escapeHtml } from "../../common/text.ts";
import type { HtmlTag, Spans } from "../../core/markdown/facts.ts";
import { attributesOf, VOID_ELEMENTS } from "../../core/markdown/html-tags.ts";
import { type ScannedText, withoutPrefix } from "../scanned-text.ts";
import { KEPT_ELEMENTS } from "./sanitize.ts";

/** Elements that are kept here because later steps replace them: a frame with a link, and a menu with its choice. */
const REPLACED_LATER = ["embed", "iframe", "option", "select"];
/** Controls that become a `<span>`, which keeps their text and their layout. */
const CONTROLS = ["button", "label"];
/** Elements whose content is code and is never displayed. */
const CODE_ELEMENTS = ["script", "style"];
/**
 * Elements whose content a browser parses as raw text. An unclosed one is probably prose, so the tag is shown as text.
 */
const RAW_ELEMENTS = [...CODE_ELEMENTS, "plaintext", "textarea", "title", "xmp"];

function htmlOfTag(tag: HtmlTag): string {
  const { isClosing, text } = tag;
  const name = CONTROLS.includes(tag.name) ? "span" : tag.name;
  if (!KEPT_ELEMENTS.has(name) && !REPLACED_LATER.includes(name)) return "";
  if (isClosing) return `</${name}>`;
  const attributes = attributesOf(tag).map(({ name: key, value }) => ` ${key}="${value.replaceAll('"', "&quot;")}"`);
  if (tag.name === "button") attributes.unshift(' class="inert-button"');
  const isEmpty = text.endsWith("/>") && !VOID_ELEMENTS.includes(name);
  return `<${name}${attributes.join("")}>${isEmpty ? `</${name}>` : ""}`;
}

/** Returns edits that replace each tag with safe HTML. The tags must come from one block or one line. */
export function tagEdits(tags: Spans["htmlTags"]): Edit[] {
  const edits: Edit[] = [];
  const open = new Map<string, Edit>();
  for (const tag of tags) {
    const { start, end, name, isClosing, text } = tag;
    const edit = { start, end, text: RAW_ELEMENTS.includes(name) ? escapeHtml(text) : htmlOfTag(tag) };
    edits.push(edit);
    const opener = open.get(name);
    if (isClosing && opener) {
      opener.text = edit.text = "";
      if (CODE_ELEMENTS.includes(name)) opener.end = start;
      open.delete(name);
    } else if (!isClosing && RAW_ELEMENTS.includes(name)) open.set(name, edit);
  }
  return edits;
}

export function htmlOfBlock({ text, spans }: ScannedText, block: Range & { prefix: string }): string {
  const comments = startingIn(spans.htmlComments, block);
  const strayBrackets = Array.from(text.slice(block.start, block.end).matchAll(/</g), ({ index }) => ({
    start: block.start + index,
    end: block.start + index + 1,
    text: "&lt;",
  }));
  const edits = sortEdits([...tagEdits(within(spans.htmlTags, block)), ...comments.map(removal), ...strayBrackets]);
  return withoutPrefix(applyEdits(text, edits, block), block.prefix);
}

// Finds the HTML elements in a note that a browser would not display, such as `<div hidden>…</div>`.
import { append } from "../../common/collections.ts";
import { isInside, type Range } from "../../common/edits.ts";
import type { Spans } from "./facts.ts";
import { attributesOf, VOID_ELEMENTS } from "./html-tags.ts";

type Tag = Spans["htmlTags"][number];

interface HiddenElement extends Range {
  /** The opening tag, set only if the element has no closing tag. */
  unclosed?: Tag;
}

/** A prefilter: text that does not match this pattern cannot contain a hidden element. */
export const HIDING_WORD = /hidden|display|visibility|opacity|font-size|<(?:template|script|style|noscript|dialog)/i;

const HIDING_STYLE =
  /(?:^|[;{\s])(?:display\s*:\s*["']?none|(?:content-)?visibility\s*:\s*["']?(?:hidden|collapse)|(?:opacity|font-size)\s*:\s*0*\.?0(?![.\d]))/i;
const NEVER_SHOWN = ["template", "script", "style", "noscript"];
const MAY_STAY_OPEN = ["p", "li", "dt", "dd", "tr", "td", "th", "thead", "tbody", "tfoot", "option"];

export function hidesContent(name: string, attributes: Record<string, string | undefined>): boolean {
  const { hidden, open, style = "" } = attributes;
  // In MDX, `hidden={false}` means that the element is visible.
  if (hidden !== undefined && hidden !== "{false}") return true;
  return (name === "dialog" && open === undefined) || HIDING_STYLE.test(style.replace(/\/\*.*?\*\//gs, ""));
}

/** Inside these elements, `/>` closes a tag. */
const FOREIGN_ELEMENTS = ["svg", "math"];
/** Matches the tag of a component in MDX or Vue, such as `<Badge />`. */
const COMPONENT = /^<[A-Z][a-z]/;

/**
 * Maps each opening tag to its closing tag, or to itself if it has no content. A browser ignores the slash in `<div/>`,
 * so that element is still open.
 */
function closersOf(tags: Tag[]): Map<Tag, Tag> {
  const closers = new Map<Tag, Tag>();
  const open = new Map<string, Tag[]>();
  const closesItself = ({ name, text }: Tag): boolean =>
    text.endsWith("/>") &&
    (COMPONENT.test(text) || FOREIGN_ELEMENTS.some((each) => each === name || open.get(each)?.length));
  for (const tag of tags) {
    if (tag.isClosing) {
      const opener = open.get(tag.name)?.pop();
      if (opener) closers.set(opener, tag);
    } else if (VOID_ELEMENTS.includes(tag.name) || closesItself(tag)) closers.set(tag, tag);
    else append(open, tag.name, tag);
  }
  return closers;
}

function nextEmptyLine(text: string, from: number): number {
  const emptyLine = /\n[ \t>]*(?:\n|$)/g;
  emptyLine.lastIndex = from;
  return emptyLine.exec(text)?.index ?? text.length;
}

/**
 * Returns the hidden elements, sorted and non-overlapping. As in a browser, an unclosed block element hides the rest of
 * the note, and an unclosed inline element hides the rest of its paragraph.
 */
export function hiddenElementsIn(text: string, { htmlTags, htmlBlocks, comments }: Spans): HiddenElement[] {
  const tags = htmlTags.filter(({ start }) => !isInside(comments, start));
  const closers = closersOf(tags);
  const hidden: HiddenElement[] = [];
  for (const tag of tags) {
    const { name, start } = tag;
    if (tag.isClosing || start < (hidden.at(-1)?.end ?? 0) || !HIDING_WORD.test(tag.text)) continue;
    const closer = closers.get(tag);
    const isInBlock = isInside(htmlBlocks, start);
    // Reversed so that the first of two duplicate attributes wins, as in a browser.
    const attributes = Object.fromEntries(
      attributesOf(tag)
        .toReversed()
        .map(({ name, value }) => [name, value]),
    );
    // An inline `<style>` may just be mentioned in prose, so it counts only if it closes in the same paragraph.
    const isNeverShown =
      closer && NEVER_SHOWN.includes(name) && (isInBlock || closer.end <= nextEmptyLine(text, tag.end));
    if (!isNeverShown && !hidesContent(name, attributes)) continue;
    if (closer) hidden.push({ start, end: closer.end });
    else {
      const end = isInBlock && !MAY_STAY_OPEN.includes(name) ? text.length : nextEmptyLine(text, tag.end);
      hidden.push({ start, end, unclosed: tag });
    }
  }
  return hidden;
}

// Outside Obsidian, an anchor is an id in the page that a browser shows.

import type { HtmlTag } from "../core/markdown/facts.ts";
import { shownText } from "../core/markdown/shown-text.ts";
import { scanSpans } from "../core/markdown/spans.ts";
import { githubSlug } from "../core/sites/index.ts";
import type { Note } from "../core/vault/note.ts";

/** Ids that no heading makes: the page's top, a line on GitHub, a text fragment, footnotes, and a theme's `__id`. */
const BUILT_IN = /^(?:_?top|readme|L\d+(?:C\d+)?(?:-L?\d+(?:C\d+)?)?|:~:.*|(?:fn|fnref|footnote)[-:\d].*|__\w.*)$/i;

/** A code block can have an id too, as in `{ .sh #example }`. */
export const isMadeWithoutHeading = (id: string, note: Note): boolean =>
  BUILT_IN.test(id) || note.review.fences.some(({ info }) => info.split(/[\s{}]+/).includes(`#${id}`));

/** GitHub also gives ids to headings that are written in HTML. */
export function htmlHeadingIdsOf(note: Note): string[] {
  const isHeading = ({ name }: HtmlTag): boolean => /^h[1-6]$/.test(name);
  const text = note.text();
  if (!/<h[1-6]/i.test(text)) return [];
  const tags = scanSpans(note.source()).htmlTags.filter(isHeading);
  return tags.flatMap(({ isClosing, end }, index) =>
    isClosing ? [] : githubSlug(shownText(text.slice(end, tags[index + 1]?.start ?? end).trim())),
  );
}

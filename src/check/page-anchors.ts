// Finds HTML ids that do not come from Markdown headings. Outside Obsidian, an anchor can name any id on the page.

import type { HtmlTag } from "../core/markdown/facts.ts";
import { shownText } from "../core/markdown/shown-text.ts";
import { scanSpans } from "../core/markdown/spans.ts";
import { githubSlug } from "../core/sites/index.ts";
import type { Note } from "../core/vault/note.ts";

/** Matches ids that exist without a heading: `top`, GitHub's `L10`, text fragments, footnotes and a theme's `__id`. */
const BUILT_IN = /^(?:_?top|readme|L\d+(?:C\d+)?(?:-L?\d+(?:C\d+)?)?|:~:.*|(?:fn|fnref|footnote)[-:\d].*|__\w.*)$/i;

/** True if the id is built in or belongs to a code block, as in `{ .sh #example }`. */
export const isNonHeadingId = (id: string, note: Note): boolean =>
  BUILT_IN.test(id) || note.review.fences.some(({ info }) => info.split(/[\s{}]+/).includes(`#${id}`));

/** Returns the ids that GitHub generates for the note's `<h1>` to `<h6>` tags. */
export function htmlHeadingIdsOf(note: Note): string[] {
  const isHeading = ({ name }: HtmlTag): boolean => /^h[1-6]$/.test(name);
  const text = note.text();
  if (!/<h[1-6]/i.test(text)) return [];
  const tags = scanSpans(note.source()).htmlTags.filter(isHeading);
  return tags.flatMap(({ isClosing, end }, index) =>
    isClosing ? [] : githubSlug(shownText(text.slice(end, tags[index + 1]?.start ?? end).trim())),
  );
}

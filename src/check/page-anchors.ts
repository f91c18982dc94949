// Outside Obsidian, an anchor is an id in the page that a browser shows.

import { shownText } from "../markdown/shown-text.ts";
import { githubSlug } from "../sites/index.ts";
import type { Note } from "../vault/note.ts";

/** Ids that no heading makes: the page's top, a line on GitHub, a text fragment, footnotes, the __ of tabs and code lines. */
const BUILT_IN = /^(?:top|readme|L\d+(?:C\d+)?(?:-L?\d+(?:C\d+)?)?|:~:.*|(?:fn|fnref|footnote)[-:\d].*|__\w.*)$/i;

/** A code block can have an id too, as in `{ .sh #example }`. */
export const isMadeWithoutHeading = (id: string, note: Note): boolean =>
  BUILT_IN.test(id) || note.review.fences.some(({ info }) => info.split(/[\s{}]+/).includes(`#${id}`));

const slugsOf = (note: Note, pattern: RegExp): string[] =>
  Array.from(note.body().text.matchAll(pattern), ([, text = ""]) => githubSlug(shownText(text.trim())));

/** The slugs of the terms of its definition lists. */
export const termIdsOf = (note: Note): string[] => slugsOf(note, /^(.+)\n\n?[ \t]{0,8}:[ \t]/gm);

/** GitHub also gives ids to headings that are written in HTML. */
export const htmlHeadingIdsOf = (note: Note): string[] => slugsOf(note, /<h[1-6]\b[^<>]*>(.{0,500}?)<\/h[1-6]>/gis);

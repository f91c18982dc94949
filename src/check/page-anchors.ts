// Outside Obsidian, an anchor is an id in the page that a browser shows.
import { githubSlug } from "../graph/slugs.ts";
import type { Note } from "../vault/note.ts";
import { shownText } from "../vault/shown-text.ts";

/** Ids that no heading makes: the page's top, a line on GitHub, a text fragment, footnotes, MkDocs' tabs and code lines. */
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

const MAKERS_OF_IDS = [
  /\{\{|\{%|\{!|<%/,
  // A hook's comment, such as `<!-- md:setting x -->` or `<!--@include: a.md-->`.
  /<!--\s*(?:@|[a-z][\w-]*:[\w/])/,
  // Snippets, mkdocstrings and tabs, which can be given ids.
  /^\s*(?:-+8<-+|::: [\w.]+\.\w+\s*$|===[!+]? ")/m,
  // A component of MDX or Vue.
  /^\s*<[A-Z]\w*[\s/>]/m,
];

/** Whether the page holds something outside its code from which the site may make more ids. */
export function mayMakeIds(note: Note): boolean {
  const lines = note.text().split("\n");
  for (const { line, endLine } of note.review.fences) lines.fill("", line - 1, endLine);
  const text = lines.join("\n").replace(/`[^`\n]*`/g, "");
  return MAKERS_OF_IDS.some((pattern) => pattern.test(text));
}

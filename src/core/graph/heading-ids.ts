import type { Heading, Outline } from "../markdown/facts.ts";
import { shownText } from "../markdown/shown-text.ts";
import { GITHUB_SLUGS, type SlugStyle } from "../sites/index.ts";

/** The id of each of a note's headings. A page, the links to it and `check` all take them from here. */
export function headingIds(headings: Heading[], { slug, repeat, reserved }: SlugStyle = GITHUB_SLUGS): string[] {
  const taken = new Set(reserved);
  const repeats = new Map<string, number>();
  return headings.map((heading) => {
    if (heading.id !== undefined) return heading.id;
    const first = slug(shownText(heading.text));
    let id = first;
    while (taken.has(id)) {
      repeats.set(first, (repeats.get(first) ?? 0) + 1);
      id = first + repeat + repeats.get(first);
    }
    taken.add(id);
    return id;
  });
}

/** Whether `:smile:` and `--` stay as they are typed rests on a site's settings, so either will do. */
const typeset = (text: string): string[] => [text.replace(/:[a-z\d_+-]+:/g, "").trim(), text.replace(/-{2,3}/g, "–")];

/** A picture or an element at either end is left out of the slug, but some generators keep the space beside it. */
const withSpacesOf = (source: string, text: string): string =>
  (/^(?:<|\[?!\[)/.test(source) ? " " : "") + text + (/[>)\]]$/.test(source) ? " " : "");

/** The headings by their ids, and by the other ids that a site's settings may give them. */
export function headingsBySlug({ headings, ids }: Outline, style: SlugStyle): Map<string, Heading> {
  const { slug, repeat } = style;
  const bySlug = new Map<string, Heading>();
  const explicit = new Set(ids.map(({ id }) => id));
  const ownIds = headingIds(headings, style);
  for (const [index, heading] of headings.entries()) {
    if (heading.id !== undefined) continue;
    const [id = "", text] = [ownIds[index], shownText(heading.text)];
    bySlug.set(id, heading);
    // Some generators make the slug from the heading's source.
    const variants = [...typeset(text), heading.text, withSpacesOf(heading.text, text)].map((form) => slug(form));
    if (explicit.has(id)) variants.push(`${id}${repeat}1`);
    for (const variant of variants) if (!bySlug.has(variant)) bySlug.set(variant, heading);
  }
  return bySlug;
}

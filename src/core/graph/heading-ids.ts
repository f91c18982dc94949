import type { Heading, Outline } from "../markdown/facts.ts";
import { shownText } from "../markdown/shown-text.ts";
import { GITHUB_SLUGS, type SlugStyle } from "../sites/index.ts";

/** Returns the id of each heading. Rendered pages, links to them and `check` all use this, so that they agree. */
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

/** Returns a heading with `:smile:` removed and with `--` as a dash, since site settings may apply either change. */
const typeset = (text: string): string[] => [text.replace(/:[a-z\d_+-]+:/g, "").trim(), text.replace(/-{2,3}/g, "–")];

/** Adds a space where a heading starts or ends with an image or tag. Some generators keep that space in the slug. */
const withSpacesOf = (source: string, text: string): string =>
  (/^(?:<|\[?!\[)/.test(source) ? " " : "") + text + (/[>)\]]$/.test(source) ? " " : "");

/** Maps slugs to headings, including the slug variants that different site settings would produce. */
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

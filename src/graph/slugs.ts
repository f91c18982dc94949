import type { Heading, Outline } from "../markdown/facts.ts";
import type { SlugStyle } from "../sites/index.ts";
import { shownText } from "../vault/shown-text.ts";

/** Whether `:smile:` and `--` stay as they are typed rests on a site's settings, so either will do. */
const typeset = (text: string): string[] => [text.replace(/:[a-z\d_+-]+:/g, "").trim(), text.replace(/-{2,3}/g, "–")];

/** A picture or an element at either end is left out of the slug, but some generators keep the space beside it. */
const withSpacesOf = (source: string, text: string): string =>
  (/^(?:<|\[?!\[)/.test(source) ? " " : "") + text + (/[>)\]]$/.test(source) ? " " : "");

/** The ids that a generator gives the headings of a page. */
export function headingsBySlug({ headings, ids }: Outline, style: SlugStyle): Map<string, Heading> {
  const { slug, repeat } = style;
  const bySlug = new Map<string, Heading>();
  const variants = new Map<string, Heading>();
  const explicit = new Set(ids.map(({ id }) => id));
  const repeats = new Map<string, number>();
  for (const heading of headings) {
    if (heading.id !== undefined) continue;
    const text = shownText(heading.text);
    const first = slug(text);
    let id = first;
    while (id === "" || bySlug.has(id)) {
      repeats.set(first, (repeats.get(first) ?? 0) + 1);
      id = first + repeat + repeats.get(first);
    }
    bySlug.set(id, heading);
    if (explicit.has(id)) variants.set(`${id}${repeat}1`, heading);
    // Some generators make the slug from the heading's source.
    for (const form of [...typeset(text), heading.text, withSpacesOf(heading.text, text)])
      if (!variants.has(slug(form))) variants.set(slug(form), heading);
  }
  return new Map([...variants, ...bySlug]);
}

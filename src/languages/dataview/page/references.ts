// A note's tags, aliases and links, as the plugin takes them from Obsidian's index.
import { distinct, rememberingWeakly } from "../../../common/collections.ts";
import { type Json, type JsonObject, scalarsOf } from "../../../common/json.ts";
import { LINKS, TAGS } from "../../../kernel/codes.ts";
import type { Link as NoteLink } from "../../../markdown/facts.ts";
import { frontmatterMayLink } from "../../../markdown/frontmatter/locate.ts";
import { scan } from "../../../markdown/scan.ts";
import type { Note } from "../../../vault/note.ts";
import { Link } from "../link.ts";
import { propertiesOf } from "./properties.ts";

interface References {
  /** With their `#`, in each spelling that the note uses. */
  tags: string[];
  links: NoteLink[];
  /** Whether `::` stands anywhere in it. */
  hasSeparator: boolean;
}

function valuesUnder(properties: JsonObject, keys: RegExp): Json[] {
  const values: Json[] = [];
  for (const key in properties) if (keys.test(key)) values.push(properties[key] ?? null);
  return values;
}

function propertyTags(properties: JsonObject): string[] {
  const texts = scalarsOf(valuesUnder(properties, /^tags?$/i)).filter(Boolean);
  const words = texts.join(" ").match(/[^\s,]+/g) ?? [];
  return words.map((word) => (word.startsWith("#") ? word : `#${word}`));
}

/** In a property, Obsidian takes only a link that is the whole of a text, and no embed. */
function propertyLinks(note: Note, properties: JsonObject): NoteLink[] {
  const spelled = (key = ""): boolean =>
    scalarsOf(properties[key] ?? null).some((value) => String(value).startsWith("["));
  return note.links.filter(
    ({ kind, inLongerText, embed, key }) =>
      kind === "property" && !inLongerText && !embed && (properties === note.properties || spelled(key)),
  );
}

/** One read and one scan serve all three, since a query that starts from a tag or a link asks them of every note. */
export const referencesOf = rememberingWeakly((note: Note): References => {
  const properties = propertiesOf(note);
  const source = note.source();
  const { tags, links } = scan(source, LINKS | TAGS);
  return {
    tags: distinct(tags.map(({ name }) => `#${name}`).concat(propertyTags(properties))),
    hasSeparator: source.bytes.includes("::"),
    links: (frontmatterMayLink(source) ? propertyLinks(note, properties).concat(links) : links).filter(
      ({ byReference }) => !byReference,
    ),
  };
});

/** `#a/b/c` brings `#a/b` and `#a` with it. */
export function withParentTags(tags: string[]): string[] {
  const withParents = (tag: string): string[] =>
    tag.split("/").map((_, cut, parts) => parts.slice(0, parts.length - cut).join("/"));
  return distinct(tags.flatMap(withParents));
}

function aliasesIn(value: Json): string[] {
  if (Array.isArray(value)) return value.map((alias) => String(alias).trim());
  return String(value || "").match(/[^\s,](?:[^,]*[^\s,])?/g) ?? [];
}

export const aliasesOf = (note: Note): string[] =>
  distinct(valuesUnder(propertiesOf(note), /^alias(?:es)?$/i).flatMap(aliasesIn));

export const embedsLast = (links: NoteLink[]): NoteLink[] =>
  links.toSorted((a, b) => Number(a.embed) - Number(b.embed));

/** Obsidian gives every link a display text. */
export function linkValue({ target, subpath, text, embed }: NoteLink): Link {
  const address = subpath === null ? target : `${target}#${subpath}`;
  return Link.to(address, text ?? address.split("#").filter(Boolean).join(" > "), embed);
}

// A note's tags, aliases and links, as Dataview gets them from Obsidian's index.

import { distinct, memoizeWeak } from "../../../common/collections.ts";
import { type Json, type JsonObject, scalarsOf } from "../../../common/json.ts";
import { foldersAbove } from "../../../common/paths.ts";
import type { Link } from "../../../core/markdown/facts.ts";
import { labelOf, linkAddress } from "../../../core/markdown/links.ts";
import type { Note } from "../../../core/vault/note.ts";
import { FileLink } from "../link.ts";
import { propertiesOf } from "./properties.ts";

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

/** Returns a note's tags with their `#`. Tags that differ only in case are all kept. */
export const tagsOf = memoizeWeak((note: Note): string[] =>
  distinct([...note.bodyTags().map(({ name }) => `#${name}`), ...propertyTags(propertiesOf(note))]),
);

/**
 * True if Obsidian indexes the link. Obsidian skips reference links (`[text][label]`). In properties, it also skips
 * embeds and links that are only part of a longer string.
 */
export function isIndexed({ kind, byReference, inLongerText, embed, key = "" }: Link, note: Note): boolean {
  if (kind !== "property") return !byReference;
  if (inLongerText || embed) return false;
  const properties = propertiesOf(note);
  return (
    properties === note.properties || scalarsOf(properties[key] ?? null).some((value) => `${value}`.startsWith("["))
  );
}

export const linksOf = memoizeWeak((note: Note): Link[] => note.links.filter((link) => isIndexed(link, note)));

/** Adds each tag's parents: `#a/b/c` also yields `#a/b` and `#a`. */
export const withParentTags = (tags: string[]): string[] =>
  distinct(tags.flatMap((tag) => [tag, ...foldersAbove(tag).slice(1).reverse()]));

function aliasesIn(value: Json): string[] {
  if (Array.isArray(value)) return value.map((alias) => String(alias).trim());
  return String(value || "").match(/[^\s,](?:[^,]*[^\s,])?/g) ?? [];
}

export const aliasesOf = (note: Note): string[] =>
  distinct(valuesUnder(propertiesOf(note), /^alias(?:es)?$/i).flatMap(aliasesIn));

export const embedsLast = (links: Link[]): Link[] => links.toSorted((a, b) => Number(a.embed) - Number(b.embed));

/** Converts a scanned link to a Dataview link. Like Obsidian, it always sets a display text. */
export const linkValue = (link: Link): FileLink =>
  FileLink.to(linkAddress(link), link.text ?? labelOf(link), link.embed);

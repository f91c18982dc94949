import { groupBy, memoizeWeak } from "../common/collections.ts";
import { type JsonObject, setOwn } from "../common/json.ts";
import { fold } from "../common/text.ts";
import type { Link } from "../core/markdown/facts.ts";
import { linkAddress } from "../core/markdown/links.ts";
import { documentOf, scanLinks } from "../core/markdown/scan.ts";
import type { QueryOptions } from "../core/select/query-options.ts";
import type { LinksOf } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import { inlineFieldsOf, inlineProperties } from "../languages/dataview/inline-properties.ts";

/** Merges a note's frontmatter with its inline fields. As in Dataview, a key in both gets a list of its values. */
const propertiesWithFields = memoizeWeak((note: Note): JsonObject => {
  const properties = { ...note.properties };
  const spellings = new Map(Object.keys(properties).map((key) => [fold(key), key]));
  for (const [written, value] of Object.entries(inlineProperties(note))) {
    const key = spellings.get(fold(written));
    setOwn(properties, key ?? written, key === undefined ? value : [properties[key] ?? [], value].flat());
    spellings.set(fold(written), key ?? written);
  }
  return properties;
});

const spellingAt = (line: number, link: Link): string => `${line} ${link.embed} ${linkAddress(link)}|${link.text}`;

/**
 * Returns the note's links, each tagged with the inline field that contains it. Links are matched to fields by line and
 * text.
 */
function keyedByFields(note: Note): Link[] {
  const inBody = note.links.filter(({ kind }) => kind !== "property");
  const fields = inBody.length > 0 ? inlineFieldsOf(note, true) : [];
  if (fields.length === 0) return note.links;
  const unclaimed = groupBy(inBody, (link) => spellingAt(link.line, link));
  const keys = new Map<Link, string>();
  for (const { key, text, line, endLine } of fields.filter((field) => field.key !== "")) {
    for (const inValue of scanLinks(documentOf(text))) {
      let link: Link | undefined;
      for (let at = line; at <= endLine && !link; at++) link = unclaimed.get(spellingAt(at, inValue))?.shift();
      if (link) keys.set(link, key);
    }
  }
  return note.links.map((link) => {
    const key = keys.get(link);
    return key === undefined ? link : { ...link, key };
  });
}

export const linksWithFields: LinksOf = memoizeWeak((file) =>
  file instanceof Note ? keyedByFields(file) : file.links,
);

/** The query options for `--fields`, which treats inline fields as properties. */
export const WITH_FIELDS: Pick<QueryOptions, "propertiesOf" | "linksOf"> = {
  propertiesOf: propertiesWithFields,
  linksOf: linksWithFields,
};

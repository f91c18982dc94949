import { rememberingWeakly } from "../common/collections.ts";
import { type JsonObject, setOwn } from "../common/json.ts";
import { fold } from "../common/text.ts";
import { inlineProperties } from "../languages/dataview/inline-properties.ts";
import type { Note } from "../vault/note.ts";

/** The frontmatter and the inline fields. As in Dataview, a key that is in both has the list of its values. */
export const propertiesWithFields = rememberingWeakly((note: Note): JsonObject => {
  const properties = { ...note.properties };
  const spellings = new Map(Object.keys(properties).map((key) => [fold(key), key]));
  for (const [written, value] of Object.entries(inlineProperties(note))) {
    const key = spellings.get(fold(written));
    setOwn(properties, key ?? written, key === undefined ? value : [properties[key] ?? [], value].flat());
    spellings.set(fold(written), key ?? written);
  }
  return properties;
});

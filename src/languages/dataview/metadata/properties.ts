import { memoizeWeak } from "../../../common/collections.ts";
import { isObject, type Json, type JsonObject } from "../../../common/json.ts";
import { frontmatterBlock } from "../../../core/markdown/frontmatter/locate.ts";
import { yaml } from "../../../core/markdown/frontmatter/yaml-reader.ts";
import type { Note } from "../../../core/vault/note.ts";

/** Matches an unquoted YAML value that starts with `[[`, `{{` or `#`. */
const UNQUOTED = /(?::|^ *-)[ \t]+(?:\[\[|\{\{|#[^\s#])/m;

function parseStrictYaml(text: string): JsonObject | undefined {
  try {
    const parsed: Json = JSON.parse(JSON.stringify(yaml().parse(text, { logLevel: "error", maxAliasCount: 0 })));
    return isObject(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Returns a note's properties as Dataview sees them. vori normally reads an unquoted `[[Ada]]` as a link, but Dataview
 * follows YAML and sees a nested list, and existing queries rely on that. For invalid YAML, falls back to vori's
 * parsing.
 */
export const propertiesOf = memoizeWeak((note: Note): JsonObject => {
  const { properties } = note;
  const block = Object.keys(properties).length > 0 ? frontmatterBlock(note.source()) : undefined;
  return (block && !block.isToml && UNQUOTED.test(block.text) && parseStrictYaml(block.text)) || properties;
});

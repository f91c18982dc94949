import { memoizeWeak } from "../../../common/collections.ts";
import { isObject, type Json, type JsonObject } from "../../../common/json.ts";
import { frontmatterBlock } from "../../../core/markdown/frontmatter/locate.ts";
import { yaml } from "../../../core/markdown/frontmatter/yaml-reader.ts";
import type { Note } from "../../../core/vault/note.ts";

/** A value that starts with `[[`, `{{` or `#` and has no quotes. */
const UNQUOTED = /(?::|^ *-)[ \t]+(?:\[\[|\{\{|#[^\s#])/m;

function strictly(text: string): JsonObject | undefined {
  try {
    const parsed: Json = JSON.parse(JSON.stringify(yaml().parse(text, { logLevel: "error", maxAliasCount: 0 })));
    return isObject(parsed) ? parsed : undefined;
  } catch {
    return undefined;
  }
}

/**
 * Elsewhere vori takes an unquoted `[[Ada]]` for the link that was meant. The plugin sees what YAML says, a list within
 * a list, and queries were written against that. Frontmatter that is no valid YAML stays as vori reads it.
 */
export const propertiesOf = memoizeWeak((note: Note): JsonObject => {
  const { properties } = note;
  const block = Object.keys(properties).length > 0 ? frontmatterBlock(note.source()) : undefined;
  return (block && !block.isToml && UNQUOTED.test(block.text) && strictly(block.text)) || properties;
});

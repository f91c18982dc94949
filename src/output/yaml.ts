import type { Json } from "../common/json.ts";
import { yaml } from "../markdown/frontmatter/yaml-reader.ts";
import type { Lines } from "./grid.ts";
import { escapeHighControls } from "./safe-text.ts";

/** `compat` quotes the texts, such as `no` and dates, that a YAML 1.1 reader would take for something else. */
export function yamlText(value: Json): string {
  const text = yaml().stringify(value, {
    lineWidth: 0,
    aliasDuplicateObjects: false,
    compat: "yaml-1.1",
    blockQuote: false,
  });
  return escapeHighControls(text.slice(0, -1));
}

export function* yamlList(items: Iterable<Json>): Lines {
  let isEmpty = true;
  for (const item of items) {
    isEmpty = false;
    yield yamlText([item]);
  }
  if (isEmpty) yield "[]";
}

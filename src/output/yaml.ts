import type { ScalarTag } from "yaml";
import type { Json } from "../common/json.ts";
import { yaml } from "../core/markdown/frontmatter/yaml-reader.ts";
import type { Lines } from "./grid.ts";

/** Matches the characters that YAML 1.1 forbids or treats as line breaks, and those that terminals act on. */
const UNPRINTABLE = /[\x7f-\x9f\u2028\u2029\ufeff\ufffe\uffff]/g;
/**
 * Matches strings that YAML 1.1 would misread if unquoted: `=`, `<<`, rare number and time forms, and any with a tab.
 */
const MISREAD = /^(?:=|<<|[-+]?0[bx][\da-fA-F_]+|\d{4}-\d\d?-\d\d?[Tt\s][\s\d:.Z+-]+)$|\t/;

const escaped = (character: string): string => `\\u${character.charCodeAt(0).toString(16).padStart(4, "0")}`;

/**
 * Serialization rules for the values that YAML 1.1 readers would still misread despite the `yaml` library's `compat`
 * option. Each has a `test`, because the library prefers such rules over its built-in ones.
 */
const STRICTER_TAGS: ScalarTag[] = [
  {
    tag: "tag:yaml.org,2002:str",
    default: true,
    test: MISREAD,
    identify: (value) => typeof value === "string" && (MISREAD.test(value) || value.search(UNPRINTABLE) >= 0),
    resolve: String,
    stringify: ({ value }) => JSON.stringify(value).replace(UNPRINTABLE, escaped),
  },
  {
    tag: "tag:yaml.org,2002:float",
    default: true,
    test: /^-?\d\.0e[-+]\d+$/,
    identify: (value) => typeof value === "number" && /^-?\de/.test(String(value)),
    resolve: (text) => Number(text),
    // YAML 1.1 reads `1e+21` as a string unless it has a decimal point.
    stringify: ({ value }) => String(value).replace("e", ".0e"),
  },
];

/**
 * Serializes a value as YAML. `compat` quotes strings such as `no` and dates, which a YAML 1.1 reader would convert.
 */
export function yamlText(value: Json): string {
  const text = yaml().stringify(value, {
    lineWidth: 0,
    aliasDuplicateObjects: false,
    compat: "yaml-1.1",
    customTags: (tags) => [...STRICTER_TAGS, ...tags],
    blockQuote: false,
  });
  return text.slice(0, -1);
}

export function* yamlList(items: Iterable<Json>): Lines {
  let isEmpty = true;
  for (const item of items) {
    isEmpty = false;
    yield yamlText([item]);
  }
  if (isEmpty) yield "[]";
}

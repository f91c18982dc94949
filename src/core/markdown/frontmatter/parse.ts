import { MAX_FRONTMATTER_BYTES } from "../../../common/limits.ts";
import type { ParsedFrontmatter } from "./parsed.ts";
import { parseYamlLeniently, STRAY_LINE } from "./recover.ts";
import { parseToml } from "./toml.ts";

export interface FrontmatterBlock {
  text: string;
  /** The line number in the file where `text` begins. */
  line: number;
  isToml: boolean;
}

/** Parses YAML or TOML frontmatter. Never throws: errors are returned in `problems`. */
export function parseFrontmatter({ text, line, isToml }: FrontmatterBlock): ParsedFrontmatter {
  // A UTF-16 code unit takes at most three bytes, so most blocks can skip the exact byte count.
  if (text.length * 3 > MAX_FRONTMATTER_BYTES && Buffer.byteLength(text) > MAX_FRONTMATTER_BYTES) {
    return {
      properties: {},
      problems: [{ rule: "frontmatter", line, cause: "the frontmatter is over the limit of 1 MiB and was not read" }],
    };
  }
  return isToml ? parseToml(text, line) : parseYamlLeniently(text, line);
}

export function isPropertyMap(block: FrontmatterBlock): boolean {
  const { properties, problems } = parseFrontmatter(block);
  return Object.keys(properties).length > 0 && !problems.some(({ cause }) => cause === STRAY_LINE);
}

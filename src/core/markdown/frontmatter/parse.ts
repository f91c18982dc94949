import { MAX_FRONTMATTER_BYTES } from "../../../common/limits.ts";
import type { ParsedFrontmatter } from "./parsed.ts";
import { parseYamlLeniently, STRAY_LINE } from "./recover.ts";
import { parseToml } from "./toml.ts";

export interface FrontmatterBlock {
  text: string;
  /** The line of the file on which the text begins. */
  line: number;
  isToml: boolean;
}

/** Never throws: what cannot be read becomes a remark. */
export function parseFrontmatter({ text, line, isToml }: FrontmatterBlock): ParsedFrontmatter {
  // A character takes at most three bytes, so most blocks need no counting.
  if (text.length * 3 > MAX_FRONTMATTER_BYTES && Buffer.byteLength(text) > MAX_FRONTMATTER_BYTES) {
    return {
      properties: {},
      remarks: [{ rule: "frontmatter", line, cause: "the frontmatter is over the limit of 1 MiB and was not read" }],
    };
  }
  return isToml ? parseToml(text, line) : parseYamlLeniently(text, line);
}

export function isPropertyMap(block: FrontmatterBlock): boolean {
  const { properties, remarks } = parseFrontmatter(block);
  return Object.keys(properties).length > 0 && !remarks.some(({ cause }) => cause === STRAY_LINE);
}

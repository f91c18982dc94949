import type { FrontmatterBlock } from "./parse.ts";

const YAML_KEY = /^[\s-]*(?:"([^"]*)"|'([^']*)'|([^\s"'#[{-].*?)):(?:[ \t]|$)/;
const TOML_KEY = /^\s*(?:"([^"]*)"|'([^']*)'|([\w.-]+))\s*=/;

export interface FrontmatterLine {
  line: number;
  text: string;
  key: string | undefined;
  /** The text after the key, or the whole line if it has no key. */
  value: string;
}

/**
 * Returns the raw frontmatter lines, for finding a property's line number. The split into key and value is only
 * approximate, so take property values from the parser instead.
 */
export function frontmatterLines(block: FrontmatterBlock | undefined): FrontmatterLine[] {
  if (!block) return [];
  return block.text.split("\n").map((text, index) => {
    const match = (block.isToml ? TOML_KEY : YAML_KEY).exec(text);
    const key = (match?.[1] ?? match?.[2] ?? match?.[3])?.trim();
    return { line: block.line + index, text, key, value: text.slice(match?.[0].length ?? 0) };
  });
}

/** Maps each key to its line number. A top-level key wins over a nested key of the same name. */
export function keyLines(lines: FrontmatterLine[]): Map<string, number> {
  const found = new Map<string, number>();
  for (const { key, line, text } of lines)
    if (key !== undefined && (!found.has(key) || /^[^\s-]/.test(text))) found.set(key, line);
  return found;
}

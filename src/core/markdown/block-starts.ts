import { documentOf, scanStructure } from "./scan.ts";

/**
 * True if the line would start a Markdown block other than a paragraph, or turn the line above it into a setext
 * heading.
 */
export function opensBlock(line: string): boolean {
  if (/^(?:[\p{L}<]|$)/u.test(line)) return false;
  const [first] = scanStructure(documentOf(line)).textLines;
  return first?.text !== line.trim() || /^(?:-+|=+)\s*$/.test(line);
}

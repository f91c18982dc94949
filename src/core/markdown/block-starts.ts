import { documentOf, scanStructure } from "./scan.ts";

/** Whether a line would begin a block of Markdown other than a paragraph, or underline the line above it. */
export function opensBlock(line: string): boolean {
  if (/^(?:[\p{L}<]|$)/u.test(line)) return false;
  const [first] = scanStructure(documentOf(line)).textLines;
  return first?.text !== line.trim() || /^(?:-+|=+)\s*$/.test(line);
}

import type { ListItem } from "../markdown/facts.ts";

/**
 * The first line of a list item, cut at the marker that the scanner found. The plugins see an item only where nothing
 * but indentation and quote marks stands before it, so `before` is missing for the inner item of `- - a`.
 */
export function aroundMarker({ line, column, marker }: ListItem, lines: string[]): { before?: string; after: string } {
  const text = lines[line - 1] ?? "";
  const [before, after] = [text.slice(0, column), text.slice(column + marker.length)];
  return /^[\s>]*$/.test(before) ? { before, after } : { after };
}

import type { ListItem } from "../markdown/facts.ts";

/**
 * Splits a list item's first line at its list marker. Dataview and Tasks only recognize an item preceded by nothing but
 * indentation and `>`, so `before` is undefined otherwise, as for the inner item of `- - a`.
 */
export function aroundMarker({ line, column, marker }: ListItem, lines: string[]): { before?: string; after: string } {
  const text = lines[line - 1] ?? "";
  const [before, after] = [text.slice(0, column), text.slice(column + marker.length)];
  return /^[\s>]*$/.test(before) ? { before, after } : { after };
}

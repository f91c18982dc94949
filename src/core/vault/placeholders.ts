// Detects template placeholders: `{{date}}` for the Templates plugin, `<% … %>` for Templater and `{% … %}` for sites.
import { newlinesIn } from "../../common/text.ts";

const OPENER = /\{\{|<%|\{%/;
const CLOSERS: Record<string, string> = { "{{": "}}", "<%": "%>", "{%": "%}" };

/**
 * True if the text has an opening delimiter. The closing one may have been cut off by a link's `|` or by truncation.
 */
export const hasPlaceholder = (text: string): boolean => OPENER.test(text);

/** A byte-level prefilter that avoids decoding the many notes without placeholders. */
export const mayContainPlaceholder = (bytes: Buffer): boolean =>
  Object.keys(CLOSERS).some((opener) => bytes.includes(opener));

/** Maps each line number to the placeholder text on that line. Only Templater's placeholders can span several lines. */
export function placeholdersByLine(text: string, firstLine = 1): Map<number, string> {
  const parts = new Map<number, string>();
  // Cache the next position of each closing delimiter, so that many unclosed placeholders cost only one search.
  const next = new Map<string, number>();
  const find = (mark: string, from: number): number => {
    if ((next.get(mark) ?? -1) < from) {
      const at = text.indexOf(mark, from);
      next.set(mark, at < 0 ? Infinity : at);
    }
    return next.get(mark) ?? Infinity;
  };
  let line = firstLine;
  let end = 0;
  for (const { 0: opener, index } of text.matchAll(new RegExp(OPENER, "g"))) {
    if (index < end) continue;
    const closer = find(CLOSERS[opener] ?? "", index + 2);
    if (closer > text.length || (opener !== "<%" && closer > find("\n", index))) continue;
    line += newlinesIn(text, end, index) - 1;
    end = closer + 2;
    for (const part of text.slice(index, end).split("\n")) parts.set(++line, (parts.get(line) ?? "") + part);
  }
  return parts;
}

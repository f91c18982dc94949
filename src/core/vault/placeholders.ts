// What a template has in place of a value: `{{date}}` for the Templates plugin, `<% … %>` for Templater, `{% … %}` for sites.
import { newlinesIn } from "../../common/text.ts";

const OPENER = /\{\{|<%|\{%/;
const CLOSERS: Record<string, string> = { "{{": "}}", "<%": "%>", "{%": "%}" };

/** The opening mark is enough, since a link's `|` or a shortened quotation may have cut off the rest. */
export const holdsPlaceholder = (text: string): boolean => OPENER.test(text);

/** Spares decoding the usual note, which has none. */
export const mayHoldPlaceholder = (bytes: Buffer): boolean =>
  Object.keys(CLOSERS).some((opener) => bytes.includes(opener));

/** By line, the parts of it that lie within placeholders. Only Templater's run over several lines. */
export function placeholdersByLine(text: string, firstLine = 1): Map<number, string> {
  const parts = new Map<number, string>();
  // Where each closing mark stands next, so that marks which are never closed cost one search in all.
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

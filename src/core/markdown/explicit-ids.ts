// The ids that pages outside Obsidian give to their headings and blocks.
import type { Heading } from "./facts.ts";

const ATTRIBUTE = /\s*(?:#([^\s#]+)|\.[^\s#]+|([\w:-]+)(?:=(?:"([^"]*)"|'([^']*)'|([^\s"']+)))?)/y;
const EMPTY_ANCHOR = /<(a|span)\s(?=[^<>]*\b(?:id|name)\s*=)[^<>]*(?:\/>|>\s*<\/\1>)/gi;

/**
 * Reads `{#id .class key="value"}`, with a colon after the brace or within MDX's comment marks. It gives the id, null if there
 * is none, and undefined if the braces hold something else.
 */
export function idInAttributes(braces: string): string | null | undefined {
  const inside = braces.slice(1, -1).replace(/\\$/, "").trim();
  const list = /^\/\*\s*(#\S+?)\s*\*\/$/.exec(inside)?.[1] ?? inside.replace(/^:/, "");
  // A word alone is an attribute only after something that shows this to be a list of them.
  if (!inside.startsWith(":") && !/^(?:[#.]|data-|[\w-]+=)/.test(list)) return undefined;
  let id: string | null = null;
  for (ATTRIBUTE.lastIndex = 0; ATTRIBUTE.lastIndex < list.length; ) {
    const match = ATTRIBUTE.exec(list);
    if (!match) return undefined;
    id = match[1] ?? (match[2] === "id" ? (match[3] ?? match[4] ?? match[5]) : undefined) ?? id;
  }
  return id;
}

/** Where the attributes or the comment at the end of a heading's text begin, and the id in them. */
function trailingId(text: string): { start: number; id: string | null } | undefined {
  const comment = text.endsWith("-->") ? text.lastIndexOf("<!--") : -1;
  const inComment = comment < 0 ? undefined : /^<!--\s*#(\S+?)\s*-->$/.exec(text.slice(comment))?.[1];
  if (inComment !== undefined) return { start: comment, id: inComment };
  const brace = text.endsWith("}") ? text.lastIndexOf("{") : -1;
  const id = brace < 0 ? undefined : idInAttributes(text.slice(brace));
  return id === undefined ? undefined : { start: text[brace - 1] === "\\" ? brace - 1 : brace, id };
}

/** Takes attributes and empty anchors out of a heading's text. */
export function partHeadingFromId(heading: Heading): void {
  const trailing = trailingId(heading.text);
  if (trailing?.id) heading.id = trailing.id;
  const text = trailing ? heading.text.slice(0, trailing.start).trimEnd().replace(/ #+$/, "") : heading.text;
  heading.text = text.replace(EMPTY_ANCHOR, "").trim();
}

// Parses the explicit ids, such as `{#id}`, that site generators allow on headings and blocks.
import type { Heading } from "./facts.ts";

const ATTRIBUTE = /\s*(?:#([^\s#]+)|\.[^\s#]+|([\w:-]+)(?:=(?:"([^"]*)"|'([^']*)'|([^\s"']+)))?)/y;
const EMPTY_ANCHOR = /<(a|span)\s(?=[^<>]*\b(?:id|name)\s*=)[^<>]*(?:\/>|>\s*<\/\1>)/gi;

/**
 * Parses an attribute list such as `{#id .class key="value"}`, including the `{: …}` and MDX comment forms. Returns the
 * id, null if the list has no id, or undefined if the braces are not an attribute list.
 */
export function idInAttributes(braces: string): string | null | undefined {
  const inside = braces.slice(1, -1).replace(/\\$/, "").trim();
  const list = /^\/\*\s*(#\S+?)\s*\*\/$/.exec(inside)?.[1] ?? inside.replace(/^:/, "");
  // A bare word such as `{name}` is not an attribute list. The list must start with `:`, `#`, `.`, `data-` or `key=`.
  if (!inside.startsWith(":") && !/^(?:[#.]|data-|[\w-]+=)/.test(list)) return undefined;
  let id: string | null = null;
  for (ATTRIBUTE.lastIndex = 0; ATTRIBUTE.lastIndex < list.length; ) {
    const match = ATTRIBUTE.exec(list);
    if (!match) return undefined;
    id = match[1] ?? (match[2] === "id" ? (match[3] ?? match[4] ?? match[5]) : undefined) ?? id;
  }
  return id;
}

/** Finds an attribute list or `<!-- #id -->` comment at the end of a heading, and returns its start and its id. */
function trailingId(text: string): { start: number; id: string | null } | undefined {
  const comment = text.endsWith("-->") ? text.lastIndexOf("<!--") : -1;
  const inComment = comment < 0 ? undefined : /^<!--\s*#(\S+?)\s*-->$/.exec(text.slice(comment))?.[1];
  if (inComment !== undefined) return { start: comment, id: inComment };
  const brace = text.endsWith("}") ? text.lastIndexOf("{") : -1;
  const id = brace < 0 ? undefined : idInAttributes(text.slice(brace));
  return id === undefined ? undefined : { start: text[brace - 1] === "\\" ? brace - 1 : brace, id };
}

/** Moves a trailing explicit id into `heading.id`, and strips attributes and empty anchors from `heading.text`. */
export function extractHeadingId(heading: Heading): void {
  const trailing = trailingId(heading.text);
  if (trailing?.id) heading.id = trailing.id;
  const text = trailing ? heading.text.slice(0, trailing.start).trimEnd().replace(/ #+$/, "") : heading.text;
  heading.text = (text.includes("<") ? text.replace(EMPTY_ANCHOR, "") : text).trim();
}

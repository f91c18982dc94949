import { isObject, type Json, textOf } from "../common/json.ts";
import type { Note } from "../core/vault/note.ts";
import { oneLine } from "../output/safe-text.ts";
import { escapeText } from "./links.ts";

/** Matches a wikilink, a Markdown link, a URL or a tag. */
const LINK = /(\[\[[^[\]<`\n]+\]\](?!\()|\[[^[\]<`\n]*\]\([^()<>\s]+\)|\bhttps?:\/\/[^\s<>|`]+|^#[\p{L}\p{N}_/-]+$)/u;

/** Escapes a property value for Markdown, but keeps its links working. */
export function textWithLinks(text: string): string {
  return text
    .split(LINK)
    .map((piece, index) => (index % 2 === 1 ? piece : escapeText(piece).replace(/!$/, "\\!")))
    .join("");
}

export function markdownOfValue(value: Json): string {
  if (Array.isArray(value)) return value.map(markdownOfValue).filter(Boolean).join(", ");
  return isObject(value) ? escapeText(textOf(value)) : textWithLinks(oneLine(textOf(value)));
}

/** Returns a note's non-empty properties, with each value formatted as one line of Markdown. */
export function shownProperties(note: Note): { key: string; markdown: string }[] {
  return Object.entries(note.properties).flatMap(([key, value]) => {
    const isTags = key === "tags" && note.propertyTags.length > 0;
    const markdown = isTags
      ? note.propertyTags.map((tag) => textWithLinks(`#${tag}`)).join(" ")
      : markdownOfValue(value);
    return markdown === "" ? [] : { key: oneLine(key), markdown };
  });
}

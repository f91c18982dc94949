import { isObject, type Json, type JsonObject } from "../../../common/json.ts";
import { distinctFolded } from "../../../common/text.ts";
import { TAG_KEY } from "./yaml-reader.ts";

const ALIAS_KEY = /^alias(?:es)?$/i;
const LONGEST_KEY = "aliases".length;

/** Returns the scalars in a value or nested list as strings. */
function textsOf(value: Json | undefined, texts: string[] = []): string[] {
  if (Array.isArray(value)) for (const item of value) textsOf(item, texts);
  else if (value !== undefined && typeof value !== "object") texts.push(String(value));
  return texts;
}

/**
 * Splits a string into tags at commas and spaces, keeping template tags such as `{{a b}}` whole. The string may be the
 * raw text of an invalid YAML list, so a leading `[` and lone dashes are dropped.
 */
const splitTags = (text: string): string[] =>
  (text.replace(/^\[(?!\[)\]?/, "").match(/(?:<%.{0,500}?%>|\{\{.{0,500}?\}\}|[^\s,])+/g) ?? []).filter(
    (word) => word !== "-",
  );

/** Returns list items such as `Dune: Part Two`, which YAML parses as maps, as the strings they were meant to be. */
function colonItems(value: Json | undefined): string[] {
  if (!Array.isArray(value) || !value.some(isObject)) return [];
  const pairs = value.filter((item) => isObject(item)).flatMap((item) => Object.entries(item));
  return pairs.flatMap(([before, after]) => (typeof after === "object" ? [] : `${before}: ${after}`));
}

/**
 * Returns the tags in the properties. A list item is one tag even if it has spaces, unless a comma or ` #` separates
 * several.
 */
export function propertyTags(properties: JsonObject): string[] {
  const tags: string[] = [];
  for (const key in properties) {
    if (key.length > "tags".length || !TAG_KEY.test(key)) continue;
    const value = properties[key];
    for (const text of textsOf(value)) {
      for (const word of Array.isArray(value) && !/,|\s#/.test(text) ? [text.trim()] : splitTags(text)) {
        const tag = word.startsWith("#") ? word.slice(1) : word;
        if (tag !== "") tags.push(tag);
      }
    }
  }
  return distinctFolded(tags);
}

export function propertyAliases(properties: JsonObject): string[] {
  const aliases: string[] = [];
  for (const key in properties) {
    if (key.length > LONGEST_KEY || !ALIAS_KEY.test(key)) continue;
    const value = properties[key];
    for (const text of textsOf(value).concat(colonItems(value))) {
      const alias = text.trim();
      if (alias !== "") aliases.push(alias);
    }
  }
  return distinctFolded(aliases);
}

/** Matches characters that would end a tag in the body: white space, and punctuation other than `-`, `_` and `/`. */
const NOT_IN_TAG = /[\s!-,.:-@[-^`{-~\u2000-\u200c\u200e-\u206f\u2e00-\u2e7f]/;

function invalidTagReason(tag: string): string | undefined {
  if (/\{\{|<%/.test(tag)) return undefined;
  if (/^\d+$/.test(tag)) return "it has only digits";
  const character = NOT_IN_TAG.exec(tag)?.[0];
  return character && `it holds ${/\s/.test(character) ? "a space" : `"${character}"`}`;
}

/** Finds tag and alias properties that are written in a form vori accepts but Obsidian ignores. */
export function ignoredByObsidian(properties: JsonObject): { key: string; cause: string }[] {
  const found: { key: string; cause: string }[] = [];
  for (const key in properties) {
    if (key.length > LONGEST_KEY) continue;
    const value = properties[key];
    if (/^(?:tag|alias)$/i.test(key) && textsOf(value).some(Boolean))
      found.push({
        key,
        cause: `Obsidian does not read "${key}"; name it "${TAG_KEY.test(key) ? "tags" : "aliases"}"`,
      });
    else if (ALIAS_KEY.test(key) && colonItems(value).length > 0)
      found.push({ key, cause: 'put an alias with ": " in quotes so that Obsidian reads it' });
    else if (typeof value === "string" && TAG_KEY.test(key) && splitTags(value.trim()).length > 1)
      found.push({ key, cause: "Obsidian does not split a text into several tags; write them as a list" });
    else if (TAG_KEY.test(key))
      for (const tag of propertyTags({ [key]: value ?? null })) {
        const reason = invalidTagReason(tag);
        if (reason) found.push({ key, cause: `Obsidian does not take "${tag}" for a tag: ${reason}` });
      }
  }
  return found;
}

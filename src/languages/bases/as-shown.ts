import type { Json } from "../../common/json.ts";
import { unescapeMarkdown } from "../../core/markdown/links.ts";
import { VaultFile } from "../../core/vault/file.ts";
import { LinkValue, Renderable, toJson, type Value } from "./values.ts";

const LINK_IN_TEXT = /\[\[(?:[^[\]|]*\|)?([^[\]]+)\]\]|\[([^[\]]+)\]\([^()\s]+\)/g;

function linkText({ address, display, file }: LinkValue): string {
  if (display !== null) return display;
  if (address === file?.path) return file.name;
  return /^[a-z]+:/i.test(address) ? address : address.split("#").filter(Boolean).join(" > ");
}

/** Converts a value to what Obsidian displays for it: a link becomes its text, and HTML loses its tags. */
export function asShown(value: Value): Json {
  if (Array.isArray(value)) return value.map(asShown);
  if (value instanceof LinkValue) return linkText(value);
  if (value instanceof VaultFile) return value.name;
  if (typeof value === "string") return value.replace(LINK_IN_TEXT, "$1$2");
  if (!(value instanceof Renderable)) return toJson(value);
  if (value.type !== "html") return value.text;
  const text = value.text.replace(/<\/?(?:br|p|div|li)\b[^<>]*>/gi, " ").replace(/<[!/a-z][^<>]*>/gi, "");
  return text
    .replace(/&#?\w+;/g, unescapeMarkdown)
    .replace(/\s+/g, " ")
    .trim();
}

import type { Link, LinkKind } from "./facts.ts";

const EXTERNAL = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;

/** Returns the part of a link address before the `#` at index `hash`, or the whole address if `hash` is -1. */
const targetIn = (address: string, hash: number): string => (hash < 0 ? address : address.slice(0, hash)).trim();
const subpathIn = (address: string, hash: number): string | null =>
  (hash >= 0 && address.slice(hash + 1).trim()) || null;

/** Formats a link's address as `target#subpath`. */
export const linkAddress = ({ target, subpath }: Pick<Link, "target" | "subpath">): string =>
  subpath === null ? target : `${target}#${subpath}`;

/** Returns the text that Obsidian displays for a wikilink. */
export function labelOf({ target, subpath, text }: Link): string {
  return text || [target, ...(subpath?.split("#") ?? [])].filter(Boolean).join(" > ");
}

/** Parses the text inside `[[…]]`. Returns undefined if it has neither a target nor a subpath. */
export function wikilink(inside: string, embed: boolean, line: number, kind: LinkKind = "wikilink"): Link | undefined {
  // Obsidian does not treat a leading pipe as a separator: `[[|a]]` links to the note "|a".
  const pipe = inside.indexOf("|");
  // In a table the pipe is written `\|`.
  const address = pipe <= 0 ? inside : inside.slice(0, inside[pipe - 1] === "\\" ? pipe - 1 : pipe);
  const hash = address.indexOf("#");
  const target = targetIn(address, hash);
  const subpath = subpathIn(address, hash);
  if (target === "" && subpath === null) return undefined;
  const text = pipe <= 0 ? null : inside.slice(pipe + 1).trim();
  return { target, subpath, text, kind, embed, line, fullyDecoded: null, byReference: false };
}

/** Decodes each run of percent-escapes separately, so that the stray `%` in `100% done%21` does not break the rest. */
function decodeEscapes(text: string, decoder: (escapes: string) => string): string {
  if (!text.includes("%")) return text;
  return text.replace(/(?:%[\da-f]{2}){1,300}/gi, (escapes) => {
    try {
      return decoder(escapes);
    } catch {
      return escapes;
    }
  });
}

export function unescapeMarkdown(text: string): string {
  if (!/[\\&]/.test(text)) return text;
  const { decodeString }: typeof import("micromark-util-decode-string") = require("micromark-util-decode-string");
  return decodeString(text);
}

/** Builds the link for `[text](destination)`. Returns undefined if the destination is external or empty. */
export function markdownLink(
  destination: string,
  text: string,
  embed: boolean,
  line: number,
  byReference: boolean,
): Link | undefined {
  // Return before unescaping if possible, because an `&` in a web address would load the large table of HTML entities.
  if (EXTERNAL.test(destination)) return undefined;
  const address = unescapeMarkdown(destination);
  if (EXTERNAL.test(address)) return undefined;
  const hash = address.indexOf("#");
  const [written, anchor] = [targetIn(address, hash), subpathIn(address, hash)];
  if (written === "" && anchor === null) return undefined;
  const target = decodeEscapes(written, decodeURI);
  const decoded = decodeEscapes(written, decodeURIComponent);
  const subpath = anchor === null ? null : decodeEscapes(anchor, decodeURIComponent);
  const fullyDecoded = decoded === target ? null : decoded;
  return { target, subpath, text, kind: "markdown", embed, line, fullyDecoded, byReference };
}

export interface WikilinkInText {
  inside: string;
  embed: boolean;
}

/**
 * Finds the wikilinks in plain text such as a property value. Other Markdown syntax, such as code spans, is ignored.
 */
export function wikilinksIn(text: string): WikilinkInText[] {
  const found: WikilinkInText[] = [];
  if (!text.includes("[[")) return found;
  for (const line of text.split("\n")) {
    for (const piece of line.split("]]").slice(0, -1)) {
      const open = piece.lastIndexOf("[[");
      if (open >= 0) found.push({ inside: piece.slice(open + 2), embed: piece[open - 1] === "!" });
    }
  }
  return found;
}

/** Returns the text between the brackets if the whole string is one wikilink, and undefined otherwise. */
export function soleWikilink(text: string): string | undefined {
  const isSole = text.startsWith("[[") && text.indexOf("]]") === text.length - 2 && !text.includes("\n");
  return isSole ? text.slice(2, -2) : undefined;
}

import type { Link, LinkKind } from "./facts.ts";

const EXTERNAL = /^(?:[a-z][a-z\d+.-]*:|\/\/)/i;

/** What stands before the first `#`, and what after it. */
const targetIn = (address: string, hash: number): string => (hash < 0 ? address : address.slice(0, hash)).trim();
const subpathIn = (address: string, hash: number): string | null =>
  (hash >= 0 && address.slice(hash + 1).trim()) || null;

/** As a link spells it: `target#subpath`. */
export const linkAddress = ({ target, subpath }: Pick<Link, "target" | "subpath">): string =>
  subpath === null ? target : `${target}#${subpath}`;

/** What Obsidian shows for a wikilink. */
export function labelOf({ target, subpath, text }: Link): string {
  return text || [target, ...(subpath?.split("#") ?? [])].filter(Boolean).join(" > ");
}

/** The link that the inside of `[[…]]` spells, unless it names nothing. */
export function wikilink(inside: string, embed: boolean, line: number, kind: LinkKind = "wikilink"): Link | undefined {
  // For Obsidian a leading pipe separates nothing: `[[|a]]` names the note "|a".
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

/** Decodes each run of escapes on its own, so that the stray `%` in `100% done%21` spoils nothing. */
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

/** The link that `[text](destination)` spells, unless it leaves the vault or names nothing. */
export function markdownLink(
  destination: string,
  text: string,
  embed: boolean,
  line: number,
  byReference: boolean,
): Link | undefined {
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

/** The wikilinks in plain text such as a property, where Markdown's other constructs hide nothing. */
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

/** The inside of a text that is one wikilink and nothing else. */
export function soleWikilink(text: string): string | undefined {
  const isSole = text.startsWith("[[") && text.indexOf("]]") === text.length - 2 && !text.includes("\n");
  return isSole ? text.slice(2, -2) : undefined;
}

// Formats a single link as a wikilink, a Markdown link or plain text.

import type { Edit } from "../common/edits.ts";
import { withoutNoteExtension } from "../common/paths.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import type { Spans } from "../core/markdown/facts.ts";
import { labelOf, linkAddress } from "../core/markdown/links.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import { captionOf, mediaOf } from "./media.ts";
import { asParagraph, escapePipes } from "./place.ts";

export type LinkSpan = Spans["links"][number];

/** Escapes text so that none of it is parsed as Markdown or as a tag. */
export const escapeText = (text: string): string =>
  text.replace(/[\\|`*~[\]$<]|(?<![\p{L}\p{N}])_|_(?![\p{L}\p{N}])|&(?=#?\w+;)|=(?==)|%(?=%)|(?<!\S)#(?=\S)/gu, "\\$&");

const percentEncoded = (character: string): string =>
  "()".includes(character) ? `%${character.charCodeAt(0).toString(16)}` : encodeURIComponent(character);

/** Percent-encodes only the characters that would break a link, so that non-ASCII letters stay readable. */
export const encodeAddress = (text: string): string =>
  text.replace(/[\s\p{Cc}"#%()<>?[\\\]`|]|&(?=\w+;)/gu, percentEncoded);

/** Returns the encoded relative URL from one vault path to another. */
export function relativeAddress(from: string, to: string): string {
  const [folders, parts] = [from.split("/").slice(0, -1), to.split("/")];
  let shared = 0;
  while (shared < folders.length && shared < parts.length - 1 && folders[shared] === parts[shared]) shared++;
  const relative = "../".repeat(folders.length - shared) + parts.slice(shared).join("/");
  // A colon in the first segment would be parsed as a URL scheme.
  return encodeAddress(/^[^/]*:/.test(relative) ? `./${relative}` : relative);
}

/**
 * Returns a relative URL to `file`. Adds `./` if Obsidian, which tries the vault root first, would resolve it to
 * another file.
 */
export function addressOf(graph: LinkGraph, file: VaultFile, from: VaultFile): string {
  const address = relativeAddress(from.vaultPath, file.vaultPath);
  const isClear = address.startsWith(".") || graph.resolver.resolve(decodeURIComponent(address), from) === file;
  return isClear ? address : `./${address}`;
}

export const withFragment = (address: string, fragment: string | null | undefined): string =>
  fragment ? `${address}#${encodeAddress(fragment)}` : address;

/** Returns a link with the file's full vault path, so that it works from any note. */
export function linkTo(file: VaultFile, text: string | null, subpath: string | null = null): string {
  const target = file instanceof Note ? withoutNoteExtension(file.vaultPath) : file.vaultPath;
  if (/[#|[\]\n]/.test(target) || /[[\]\n]/.test(text ?? ""))
    return `[${escapeText(text ?? file.name)}](/${withFragment(encodeAddress(file.vaultPath), subpath)})`;
  const address = linkAddress({ target, subpath });
  return text === null || text === address ? `[[${address}]]` : `[[${address}|${text}]]`;
}

export const webLink = (text: string, address: string): string =>
  `[${escapeText(text)}](<${address.replace(/[<>\s]/g, encodeURIComponent)}>)`;

const TITLE = /\s("[^"]*"|'[^']*')\s*\)$/;

/** Replaces only the syntax around a Markdown link's text, since the text may contain an image with its own edits. */
function around(span: LinkSpan, opener: string, closer: string): Edit[] {
  const { start, end, link } = span;
  return [
    { start, end: start + (link.embed ? 2 : 1), text: opener },
    { start: span.textEnd, end, text: closer },
  ];
}

/** Replaces a link with its display text, wrapped in `opener` and `closer`. */
export function asText(span: LinkSpan, opener = "", closer = ""): Edit[] {
  const { start, end, link, within } = span;
  const written = link.embed ? captionOf(link.text) : link.text;
  if (link.kind === "markdown" && (written || !link.embed)) return around(span, opener, closer);
  const shown = opener + escapeText(labelOf({ ...link, text: written })) + closer;
  const mayOpenBlock = within === "paragraph" && span.startsLine;
  return [{ start, end, text: mayOpenBlock ? asParagraph(shown) : shown }];
}

/** Rewrites a link as `[text](address)`, or as `![text](address)` if `isShown` is set. */
export function asMarkdownLink(text: string, span: LinkSpan, address: string, isShown: boolean): Edit[] {
  const { start, end, link } = span;
  const opener = isShown ? "![" : "[";
  if (link.kind === "markdown" && (link.text || isShown || !link.embed)) {
    const title = TITLE.exec(text.slice(span.textEnd, end))?.[1];
    return around(span, opener, `](${address}${title ? ` ${title}` : ""})`);
  }
  const label = isShown ? captionOf(link.text) : labelOf(link);
  return [{ start, end, text: `${opener}${escapeText(label)}](${address})` }];
}

/** Rewrites a link from the note `from`, so that it resolves to the same file when embedded in `host`. */
export function relinkEdits(graph: LinkGraph, text: string, span: LinkSpan, from: Note, host: Note): Edit[] {
  const { start, end, link, within } = span;
  const file = graph.resolve(link, from);
  const isSame = from === host || file === graph.resolve(link, host);
  if (!file) return isSame ? [] : asText(span);
  if (link.kind === "markdown") {
    if (isSame && !link.byReference && from.folder === host.folder) return [];
    return asMarkdownLink(text, span, withFragment(addressOf(graph, file, host), link.subpath), link.embed);
  }
  if (isSame) return [];
  const label = link.embed && mediaOf(file) ? link.text : labelOf(link);
  const written = (link.embed ? "!" : "") + linkTo(file, label, link.subpath);
  return [{ start, end, text: within === "cell" ? escapePipes(written) : written }];
}

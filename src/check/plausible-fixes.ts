// Filters suggested link fixes, so that none points to a different file type or to a page in another language.
import { fileNameOf } from "../common/paths.ts";
import { fold } from "../common/text.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import type { Link } from "../core/markdown/facts.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";

/** Codes of the languages that documentation is commonly translated into. */
const CODES =
  "ar bg bn ca cs da de el en es et fa fi fr he hi hr hu id it ja ko lt lv nb nl no pl pt ro ru sk sl sr sv ta th tr uk vi zh";
/** Pattern for a language code with an optional region, as in the folder `pt-br` or the file name `about.fr.md`. */
const CODE = `(?:${CODES.replaceAll(" ", "|")})(?:[-_][a-z]{2,4})?`;
const LANGUAGE = new RegExp(`(?:^|/)(${CODE})/|\\.(${CODE})\\.\\w+$`, "i");

/** Returns the language code in a path, if it has one. */
function languageIn(path: string): string | undefined {
  const [, folder, middle] = LANGUAGE.exec(path) ?? [];
  return (folder ?? middle)?.toLowerCase();
}

/**
 * Returns "page", "picture" or the file extension. Undefined if the name has no extension, like `sketch` or `Dr. No`.
 */
function kindOf(name: string): string | undefined {
  const extension = /\.([a-z]\w*)(?:\?.*)?$/i.exec(name)?.[1]?.toLowerCase();
  if (/^(?:mdx?|markdown|html)$/.test(extension ?? "")) return "page";
  return /^(?:png|jpe?g|gif|svg|webp|avif)$/.test(extension ?? "") ? "picture" : extension;
}

export function isPlausibleFix(file: VaultFile, link: Link, source: VaultFile, graph: LinkGraph): boolean {
  const { target } = link;
  // Folder names in an Obsidian vault do not indicate a language.
  const hasLanguage = file instanceof Note && graph.vault.flavor !== "obsidian";
  if (hasLanguage && languageIn(file.path) !== (languageIn(target) ?? languageIn(source.path))) return false;
  if (fold(fileNameOf(target)) === file.foldedName) return true;
  // In a browser, a target without an extension is a page. In Obsidian, it could be any type of file.
  const kind = kindOf(target) ?? (graph.isFollowedByBrowser(link, source) ? "page" : undefined);
  // In `[[Node.j]]`, `.j` is a mistyped part of the note name `Node.js`, not a file extension.
  const isPartOfName = file instanceof Note && kind !== "picture" && file.name.includes(".");
  return kind === undefined || kind === kindOf(file.fileName) || isPartOfName;
}

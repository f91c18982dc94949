// A fix never crosses to another kind of file, or to the pages of another language.
import { fileNameOf } from "../common/paths.ts";
import { fold } from "../common/text.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import type { Link } from "../core/markdown/facts.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";

/** The codes of the languages into which manuals are commonly translated. */
const CODES =
  "ar bg bn ca cs da de el en es et fa fi fr he hi hr hu id it ja ko lt lv nb nl no pl pt ro ru sk sl sr sv ta th tr uk vi zh";
/** A folder such as `fr` or `pt-br`, or the middle of a name such as `about.fr.md`. */
const CODE = `(?:${CODES.replaceAll(" ", "|")})(?:[-_][a-z]{2,4})?`;
const LANGUAGE = new RegExp(`(?:^|/)(${CODE})/|\\.(${CODE})\\.\\w+$`, "i");

/** The language that a path names, if any. */
function languageIn(path: string): string | undefined {
  const [, folder, middle] = LANGUAGE.exec(path) ?? [];
  return (folder ?? middle)?.toLowerCase();
}

/** Nothing for a name without an extension, such as `sketch` or `Dr. No`. */
function kindOf(name: string): string | undefined {
  const extension = /\.([a-z]\w*)(?:\?.*)?$/i.exec(name)?.[1]?.toLowerCase();
  if (/^(?:mdx?|markdown|html)$/.test(extension ?? "")) return "page";
  return /^(?:png|jpe?g|gif|svg|webp|avif)$/.test(extension ?? "") ? "picture" : extension;
}

export function mayBeMeant(file: VaultFile, link: Link, source: VaultFile, graph: LinkGraph): boolean {
  const { target } = link;
  // The folders of an Obsidian vault say nothing of languages.
  const hasLanguage = file instanceof Note && graph.vault.flavor !== "obsidian";
  if (hasLanguage && languageIn(file.path) !== (languageIn(target) ?? languageIn(source.path))) return false;
  if (fold(fileNameOf(target)) === file.foldedName) return true;
  // To a browser, a name without an extension is a page. In Obsidian, that of any file may have been left out.
  const kind = kindOf(target) ?? (graph.isFollowedByBrowser(link, source) ? "page" : undefined);
  // The dot in `[[Node.j]]` is part of a note's name.
  const isPartOfName = file instanceof Note && kind !== "picture" && file.name.includes(".");
  return kind === undefined || kind === kindOf(file.fileName) || isPartOfName;
}

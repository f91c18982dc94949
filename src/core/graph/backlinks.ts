import { distinctBy, type Test } from "../../common/collections.ts";
import { fileNameOf, withoutNoteExtension } from "../../common/paths.ts";
import type { Backlink } from "../../common/shapes.ts";
import { escapeRegExp, fold } from "../../common/text.ts";
import type { Link } from "../markdown/facts.ts";
import type { VaultFile } from "../vault/file.ts";
import { Needle } from "../vault/needle.ts";
import { Note } from "../vault/note.ts";
import type { LinkGraph } from "./link-graph.ts";
import { isFolderIndex } from "./locator.ts";

function backlinkFrom(source: VaultFile, places: { line: number; key?: string }[]): Backlink[] {
  if (places.length === 0) return [];
  const texts = source.text().split("\n");
  const textAt = (line: number): string => texts[line - 1]?.trim() ?? "";
  const lines = distinctBy(places, ({ line }) => line).map(({ line, key }) =>
    key === undefined ? { line, text: textAt(line) } : { line, text: textAt(line), property: key },
  );
  return [{ name: source.name, path: source.path, lines }];
}

/** Returns the lines with a link that passes `fits`. If `name` is given, notes that do not contain it are skipped. */
function linksNaming(
  { vault }: LinkGraph,
  name: string | undefined,
  fits: (link: Link, source: VaultFile) => boolean,
): Backlink[] {
  const needle = name === undefined ? undefined : new Needle(name, true);
  const backlinks: Backlink[] = [];
  for (const source of vault.linkable) {
    if (needle && source instanceof Note && !source.mayContain(needle)) continue;
    backlinks.push(
      ...backlinkFrom(
        source,
        source.links.filter((link) => fits(link, source)),
      ),
    );
  }
  return backlinks;
}

const everyLink: Test<Link> = () => true;

export function backlinksTo(graph: LinkGraph, target: VaultFile, isWanted = everyLink): Backlink[] {
  const { flavor } = graph.vault;
  // Prefiltering by name is unsafe for site URLs and folder links, which may not contain the file's name.
  const isNamed = flavor === "obsidian" || (flavor === "plain" && !isFolderIndex(target));
  return linksNaming(
    graph,
    isNamed ? target.name : undefined,
    (link, source) => source !== target && graph.resolve(link, source) === target && isWanted(link),
  );
}

/** Returns the unresolved links that would point to a note with this name if it existed. */
export function backlinksToUnwritten(graph: LinkGraph, name: string, isWanted = everyLink): Backlink[] {
  const wanted = fold(withoutNoteExtension(name));
  const fits = (target: string | null): boolean =>
    target !== null && `/${fold(withoutNoteExtension(target))}`.endsWith(`/${wanted}`);
  return linksNaming(
    graph,
    fileNameOf(wanted),
    (link, source) =>
      (fits(link.target) || fits(link.fullyDecoded)) && graph.isUnresolved(link, source) && isWanted(link),
  );
}

/** Writing systems without spaces between words, where word boundaries cannot be required. */
const UNSPACED = "\\p{sc=Han}\\p{sc=Hiragana}\\p{sc=Katakana}\\p{sc=Thai}\\p{sc=Lao}\\p{sc=Khmer}\\p{sc=Myanmar}";
const WORD_CHARACTER = `(?![${UNSPACED}])[\\p{L}\\p{N}\\p{M}]`;

function wholeWords(names: string[]): RegExp {
  const [startsWord, endsWord] = [new RegExp(`^${WORD_CHARACTER}`, "u"), new RegExp(`${WORD_CHARACTER}$`, "u")];
  const patterns = names.map(fold).map((name) => {
    const before = startsWord.test(name) ? `(?<!${WORD_CHARACTER}_?)` : "";
    return before + escapeRegExp(name) + (endsWord.test(name) ? `(?!_?${WORD_CHARACTER})` : "");
  });
  return new RegExp(patterns.join("|"), "u");
}

/** Finds whole-word mentions of any of the names, ignoring links, URLs and code. */
export function mentionsOf(names: string[], sources: VaultFile[]): Backlink[] {
  const pattern = wholeWords(names);
  const needles = names.map((name) => new Needle(name));
  return sources.flatMap((source) => {
    if (!(source instanceof Note) || !needles.some((needle) => source.mayContain(needle))) return [];
    const lines = source
      .structure()
      .prose.filter(({ text }) => pattern.test(fold(text).replace(/(?::\/\/|\bwww\.)\S+/g, "`")));
    return backlinkFrom(source, lines);
  });
}

// Divides a folder into the parts that are checked by different rules: each Obsidian vault within it, and the rest.
//
// A note in such a vault has two readings, the vault's and the folder's. The vault's decides, with one exception: if
// the note is also a page of a site, its Markdown links are checked as the site's. Either way, a Markdown link is an
// error only if it is broken in both readings.
import { dirname } from "node:path";
import { memoizeWeak, type Test } from "../common/collections.ts";
import { folderOf, foldersAbove } from "../common/paths.ts";
import { LinkGraph } from "../core/graph/link-graph.ts";
import type { Link } from "../core/markdown/facts.ts";
import { firstOf } from "../core/sites/index.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";

/** A file as one part reads it. */
export interface Reading {
  file: VaultFile;
  graph: LinkGraph;
}

/** How much of a file a part checks. */
export type Share = "all" | "nothing" | "Markdown links" | "all but Markdown links";

export const includesLink = (share: Share, { kind }: Link): boolean =>
  share === "all" || share === (kind === "markdown" ? "Markdown links" : "all but Markdown links");

export interface Part {
  graph: LinkGraph;
  /** What makes the part's paths start at the opened folder. Empty for the part that is no inner vault. */
  prefix: string;
  shareOf(file: VaultFile): Share;
  isInSite(path: string): boolean;
  /** Returns the file as the other part that holds it reads it, if there is one. */
  otherReadingOf(file: VaultFile): Reading | undefined;
}

const isSitePage = (file: VaultFile | undefined): file is Note =>
  file instanceof Note && file.site?.containsFolder(dirname(file.location.toString())) === true;

const readingIn = (graph: LinkGraph, path: string): Reading | undefined => {
  const file = graph.vault.fileAt(path);
  return file && { file, graph };
};

function innerPart(graph: LinkGraph, prefix: string, outer: LinkGraph): Part {
  const outerFileAt = (path: string): VaultFile | undefined => outer.vault.fileAt(prefix + path);
  // A page keeps its site's syntax, in which `[[toc]]` or what a template tag encloses may be no link.
  graph.vault.reader.dialectOf = (path) => {
    const file = outerFileAt(path);
    return isSitePage(file) && file.site ? { syntax: file.site.syntax } : {};
  };
  return {
    graph,
    prefix,
    shareOf: ({ path }) => (isSitePage(outerFileAt(path)) ? "all but Markdown links" : "all"),
    isInSite: (path) => isSitePage(outerFileAt(path)),
    otherReadingOf: ({ path }) => readingIn(outer, prefix + path),
  };
}

/** Returns the parts of a folder. The first is what lies in no inner vault. */
export const partsOf = memoizeWeak((graph: LinkGraph): [Part, ...Part[]] => {
  const inner = new Map<string, Part>();
  for (const [folder, vault] of graph.vault.innerVaults)
    inner.set(folder, innerPart(new LinkGraph(vault), `${folder}/`, graph));
  function otherReadingOf({ path }: VaultFile): Reading | undefined {
    const part = inner.size > 0 ? firstOf(foldersAbove(path), (folder) => inner.get(folder)) : undefined;
    return part && readingIn(part.graph, path.slice(part.prefix.length));
  }
  function shareOf(file: VaultFile): Share {
    const other = otherReadingOf(file);
    if (!other) return "all";
    // Obsidian does not take `.mdx` for a note, so such a page is the site's alone.
    return !isSitePage(file) ? "nothing" : other.file instanceof Note ? "Markdown links" : "all";
  }
  const isInSite = (path: string): boolean => graph.vault.sites.of(folderOf(path)) !== undefined;
  return [{ graph, prefix: "", shareOf, isInSite, otherReadingOf }, ...inner.values()];
});

/** Narrows a test of paths by the "Excluded files" setting of each inner vault. */
export function withoutExcluded(covers: Test<string>, parts: Part[]): Test<string> {
  const excluding = parts.filter(({ prefix, graph }) => prefix !== "" && graph.vault.ignoresAny);
  const isExcluded = (path: string): boolean =>
    excluding.some(({ prefix, graph }) => path.startsWith(prefix) && graph.vault.isIgnored(path.slice(prefix.length)));
  return excluding.length === 0 ? covers : (path) => covers(path) && !isExcluded(path);
}

// Divides a folder into parts that are checked separately: each Obsidian vault within it (an "inner vault"), and the
// rest.
//
// A note in an inner vault can be read by Obsidian's rules or by the outer folder's. Obsidian's rules apply, except to
// the Markdown links of a note that is also a site's page. In both cases, a Markdown link is an error only if it is
// broken by both sets of rules.
import { dirname } from "node:path";
import { memoizeWeak, type Test } from "../common/collections.ts";
import { folderOf, foldersAbove } from "../common/paths.ts";
import { LinkGraph } from "../core/graph/link-graph.ts";
import type { Link } from "../core/markdown/facts.ts";
import { firstOf } from "../core/sites/index.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";

/** A file as parsed by one part's rules, with that part's link graph. */
export interface Reading {
  file: VaultFile;
  graph: LinkGraph;
}

/** How much of a file a part checks. Two parts divide the links of a site's page that is in an inner vault. */
export type Share = "all" | "nothing" | "Markdown links" | "all but Markdown links";

export const includesLink = (share: Share, { kind }: Link): boolean =>
  share === "all" || share === (kind === "markdown" ? "Markdown links" : "all but Markdown links");

export interface Part {
  graph: LinkGraph;
  /** The inner vault's path from the opened folder, such as `content/`. Empty for the outer part. */
  prefix: string;
  shareOf(file: VaultFile): Share;
  isInSite(path: string): boolean;
  /** A file in an inner vault also belongs to the outer part. Returns the other part's version of such a file. */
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
  // Parse a site's page with the site's syntax, in which `[[toc]]` or the text inside a template tag may not be a link.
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

/** Returns the outer part of a folder, followed by a part for each Obsidian vault within it. */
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
    // Obsidian does not treat `.mdx` files as notes, so the outer part checks all of such a page.
    return !isSitePage(file) ? "nothing" : other.file instanceof Note ? "Markdown links" : "all";
  }
  const isInSite = (path: string): boolean => graph.vault.sites.of(folderOf(path)) !== undefined;
  return [{ graph, prefix: "", shareOf, isInSite, otherReadingOf }, ...inner.values()];
});

/** Returns a test like `covers` that also rejects the paths in each inner vault's "Excluded files" setting. */
export function withoutExcluded(covers: Test<string>, parts: Part[]): Test<string> {
  const excluding = parts.filter(({ prefix, graph }) => prefix !== "" && graph.vault.ignoresAny);
  const isExcluded = (path: string): boolean =>
    excluding.some(({ prefix, graph }) => path.startsWith(prefix) && graph.vault.isIgnored(path.slice(prefix.length)));
  return excluding.length === 0 ? covers : (path) => covers(path) && !isExcluded(path);
}

// Detects what kind of folder was opened: an Obsidian vault, a static site or plain Markdown.

import { join } from "node:path";
import { groupBy, memoize, type Test } from "../../common/collections.ts";
import { folderOf, foldersUpFrom, pathBelow } from "../../common/paths.ts";
import { type Flavor, type Site, sitesNear } from "../sites/index.ts";
import type { VaultFile } from "./file.ts";
import { type ForeignDialect, foreignDialectIn } from "./foreign-dialects.ts";
import type { Probe } from "./probe.ts";
import { isFolder } from "./system.ts";
import { isSkipped } from "./walk.ts";

export interface FolderKind {
  flavor: Flavor;
  /** The folder that contains the flavor's marker, such as `.obsidian`. Defaults to the opened folder. */
  top: string;
  /** The sites detected before the folder is walked. The first is the site at or above the opened folder. */
  sites: Site[];
  /** The root of the enclosing repository. Never set for an Obsidian vault. */
  repository?: string | undefined;
  /** Set if the folder belongs to a tool whose dialect vori does not read, such as Logseq. */
  foreignDialect?: ForeignDialect | undefined;
}

/**
 * How many parent folders to search for a marker. Inside a repository, site markers are searched for up to its root.
 */
const LEVELS_ABOVE = 3;
const REPOSITORY_MARKERS = [".git", ".github"];

/** Returns the nearest folder at or above `start` that contains `.obsidian`. */
export function enclosingVault(start: string, exists: Test<string> = isFolder): string | undefined {
  return foldersUpFrom(start).find((folder) => exists(join(folder, ".obsidian")));
}

function vaultAround(root: string, probe: Probe): string | undefined {
  const top = enclosingVault(root, (path) => probe.kindOf(path) === "folder");
  // A folder inside a hidden folder or `node_modules` is not part of the enclosing vault.
  return top === undefined || pathBelow(top, root)?.split("/").some(isSkipped) ? undefined : top;
}

/**
 * Groups files by the path of the Obsidian vault below the opened folder that contains them. For nested vaults, the
 * outermost is used.
 */
export function filesByInnerVault(files: VaultFile[], probe: Probe): Map<string, VaultFile[]> {
  const isVault = (folder: string): boolean => probe.kindOf(join(probe.root, folder, ".obsidian")) === "folder";
  const vaultOf: (folder: string) => string = memoize((folder) =>
    folder === "" ? "" : vaultOf(folderOf(folder)) || (isVault(folder) ? folder : ""),
  );
  const groups = groupBy(files, ({ folder }) => vaultOf(folder));
  groups.delete("");
  return groups;
}

/** Detects the folder's kind from its marker files. `wanted` overrides the detected flavor. */
export function kindOfFolder(probe: Probe, wanted: Flavor | undefined): FolderKind {
  const { root } = probe;
  if (wanted === undefined || wanted === "obsidian") {
    const top = vaultAround(root, probe);
    if (top !== undefined || wanted) return { flavor: "obsidian", top: top ?? root, sites: [] };
  }
  const contains = (folder: string, name: string): boolean => probe.kindOf(join(folder, name)) !== "nothing";
  const isRepository = (folder: string): boolean => REPOSITORY_MARKERS.some((name) => contains(folder, name));
  const upward = foldersUpFrom(root);
  const levels = upward.findIndex(isRepository);
  const above = upward.slice(1, 1 + (levels < 0 ? LEVELS_ABOVE : levels));
  const sites = sitesNear(probe, above, wanted);
  const [site] = sites;
  // Ignore the repository if the notes are deep inside it and not part of a site.
  const repository = site || levels <= LEVELS_ABOVE ? upward[levels] : undefined;
  if (site?.isEmulated) return { flavor: site.generator.flavor, top: site.top, sites, repository };
  const near = [root, ...above.slice(0, LEVELS_ABOVE)];
  return {
    flavor: "plain",
    top: root,
    sites,
    repository,
    foreignDialect: wanted ? undefined : foreignDialectIn(near, probe),
  };
}

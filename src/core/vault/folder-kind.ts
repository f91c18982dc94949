// The one place that tells what a folder is.

import { join } from "node:path";
import type { Test } from "../../common/collections.ts";
import { foldersUpFrom, pathBelow } from "../../common/paths.ts";
import { type Flavor, type Site, sitesNear } from "../sites/index.ts";
import type { Probe } from "./probe.ts";
import { isFolder } from "./system.ts";
import { isSkipped } from "./walk.ts";

export interface FolderKind {
  flavor: Flavor;
  /** The folder that holds the flavor's marker, else the root. */
  top: string;
  /** The sites that are known before the walk. The first is the one that the folder is, or lies in. */
  sites: Site[];
  /** The top of the repository that a folder other than an Obsidian vault lies in. */
  repository?: string | undefined;
  /** Says that the notes are in a dialect which is not read, and what is missed. */
  foreignDialect?: string | undefined;
}

/** How many folders above the root a marker is looked for. In a repository, that of a site is looked for up to its top. */
const LEVELS_ABOVE = 3;
const REPOSITORY_MARKERS = [".git", ".github"];

const FOREIGN_DIALECTS = [
  {
    marker: "logseq/config.edn",
    remark:
      "This is a Logseq graph, whose dialect vori does not read: it misses TODO tasks, key:: properties, ((block references)) and the names of namespaced and journal pages.",
  },
  {
    marker: "dendron.yml",
    remark:
      "This is a Dendron workspace, whose dialect vori does not read: it misses [[label|note]] links, links across vaults and the hierarchy in dotted names.",
  },
];

/** The nearest folder at or above this one that holds `.obsidian`. */
export function enclosingVault(start: string, exists: Test<string> = isFolder): string | undefined {
  return foldersUpFrom(start).find((folder) => exists(join(folder, ".obsidian")));
}

function vaultAround(root: string, probe: Probe): string | undefined {
  const top = enclosingVault(root, (path) => probe.kindOf(path) === "folder");
  // What lies in a hidden folder is no part of the vault.
  return top === undefined || pathBelow(top, root)?.split("/").some(isSkipped) ? undefined : top;
}

/** `wanted` overrides what the markers say. */
export function kindOfFolder(probe: Probe, wanted: Flavor | undefined): FolderKind {
  const { root } = probe;
  if (wanted === undefined || wanted === "obsidian") {
    const top = vaultAround(root, probe);
    if (top !== undefined || wanted) return { flavor: "obsidian", top: top ?? root, sites: [] };
  }
  const holds = (folder: string, name: string): boolean => probe.kindOf(join(folder, name)) !== "nothing";
  const isRepository = (folder: string): boolean => REPOSITORY_MARKERS.some((name) => holds(folder, name));
  const upward = foldersUpFrom(root);
  const levels = upward.findIndex(isRepository);
  const above = upward.slice(1, 1 + (levels < 0 ? LEVELS_ABOVE : levels));
  const sites = sitesNear(probe, above, wanted);
  const [site] = sites;
  // Notes that lie deep in a repository, and in no site, have little to do with it.
  const repository = site || levels <= LEVELS_ABOVE ? upward[levels] : undefined;
  if (site?.isEmulated) return { flavor: site.generator.flavor, top: site.top, sites, repository };
  const near = [root, ...above.slice(0, LEVELS_ABOVE)];
  const dialect = FOREIGN_DIALECTS.find(({ marker }) => near.some((folder) => holds(folder, marker)));
  return { flavor: "plain", top: root, sites, repository, foreignDialect: wanted ? undefined : dialect?.remark };
}

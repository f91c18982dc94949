// The one place that tells what a folder is.

import { join } from "node:path";
import type { Test } from "../common/collections.ts";
import { foldersUpFrom, pathBelow } from "../common/paths.ts";
import { type Flavor, type Site, siteFor } from "../sites/index.ts";
import type { Dialect } from "./dialect.ts";
import type { Probe } from "./probe.ts";
import { isFolder } from "./system.ts";
import { isSkipped } from "./walk.ts";

export interface FolderKind {
  flavor: Flavor;
  /** The folder that holds the flavor's marker, else the root. */
  top: string;
  site?: Site;
  /** The top of the repository that a folder other than an Obsidian vault lies in. */
  repository?: string | undefined;
  /** Says that the notes are in a dialect which is not read, and what is missed. */
  foreignDialect?: string | undefined;
}

/** How many folders above the root a marker is looked for. */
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
    if (top !== undefined || wanted) return { flavor: "obsidian", top: top ?? root };
  }
  const holds = (folder: string, name: string): boolean => probe.kindOf(join(folder, name)) !== "nothing";
  const isRepository = (folder: string): boolean => REPOSITORY_MARKERS.some((name) => holds(folder, name));
  const near = foldersUpFrom(root).slice(0, 1 + LEVELS_ABOVE);
  const repository = near.find(isRepository);
  const above = near.slice(1, repository === undefined ? undefined : near.indexOf(repository) + 1);
  const site = siteFor(probe, above, wanted);
  if (site) return { flavor: site.generator.flavor, top: site.top, site, repository };
  const dialect = FOREIGN_DIALECTS.find(({ marker }) => [root, ...above].some((folder) => holds(folder, marker)));
  return { flavor: "plain", top: root, repository, foreignDialect: wanted ? undefined : dialect?.remark };
}

export function dialectOf({ flavor, site, repository }: FolderKind): Dialect {
  if (site) return { syntax: site.syntax, site };
  return flavor === "plain" ? { syntax: { explicitIds: true, plainBrackets: repository !== undefined } } : {};
}

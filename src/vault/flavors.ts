// The one place that tells what a folder is.

import { dirname, join } from "node:path";
import type { Test } from "../common/collections.ts";
import type { Flavor } from "./flavor-names.ts";
import { foldersUpFrom, pathBelow } from "./paths.ts";
import type { Probe } from "./probe.ts";
import { GENERATORS, type Generator } from "./sites/generators.ts";
import { isFolder } from "./system.ts";
import { isSkipped } from "./walk.ts";

export interface Layout {
  flavor: Flavor;
  /** The folder that holds the flavor's marker, else the root. */
  top: string;
  generator?: Generator;
  /** The top of the repository that a folder other than an Obsidian vault lies in. */
  repository?: string | undefined;
  /** Says that the notes are in a dialect which is not read, and what is missed. */
  foreignDialect?: string | undefined;
}

/** How many folders above the root a marker is looked for. */
const LEVELS_ABOVE = 3;
/** Where a repository keeps its site. */
const SITE_FOLDERS = "docs doc documentation website site www book guide exampleSite packages/docs apps/docs".split(
  " ",
);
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
export function layoutOf(root: string, probe: Probe, wanted: Flavor | undefined): Layout {
  if (wanted === undefined || wanted === "obsidian") {
    const top = vaultAround(root, probe);
    if (top !== undefined || wanted) return { flavor: "obsidian", top: top ?? root };
  }
  const holds = (folder: string, name: string): boolean => probe.kindOf(join(folder, name)) !== "nothing";
  const isRepository = (folder: string): boolean => REPOSITORY_MARKERS.some((name) => holds(folder, name));
  const above: string[] = [];
  for (let folder = root; above.length < LEVELS_ABOVE && !isRepository(folder) && dirname(folder) !== folder; ) {
    folder = dirname(folder);
    above.push(folder);
  }
  const repository = [root, ...above].find(isRepository);
  const generators = GENERATORS.filter(({ flavor }) => wanted === undefined || flavor === wanted);
  const below = SITE_FOLDERS.filter((name) => holds(root, name)).map((name) => join(root, name));
  for (const top of [root, ...above, ...below]) {
    const [first = "", ...deeper] = pathBelow(top, root)?.split("/") ?? [];
    const generator = generators.find(
      ({ markers, pageFolders }) =>
        (deeper.length === 0 || pageFolders.test(first)) &&
        markers.some((marker) => marker.split(" + ").every((name) => holds(top, name))),
    );
    if (generator) return { flavor: generator.flavor, top, generator, repository };
  }
  if (wanted && generators[0]) return { flavor: wanted, top: root, generator: generators[0], repository };
  const dialect = FOREIGN_DIALECTS.find(({ marker }) => [root, ...above].some((folder) => holds(folder, marker)));
  return { flavor: "plain", top: root, repository, foreignDialect: wanted ? undefined : dialect?.remark };
}

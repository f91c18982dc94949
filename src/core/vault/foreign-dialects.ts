// Recognises the folders of other tools whose Markdown dialects vori does not read.
import { join } from "node:path";
import type { Probe } from "./probe.ts";

export interface ForeignDialect {
  name: string;
  /** The features of the dialect that vori does not understand, for a notice to the user. */
  misses: string;
  isIn(folder: string, has: (name: string) => boolean): boolean;
}

const DIALECTS: ForeignDialect[] = [
  {
    name: "a Logseq graph",
    misses: "TODO tasks, key:: properties, ((block references)) and the names of namespaced and journal pages",
    isIn: (_, has) => has("logseq/config.edn"),
  },
  {
    name: "a Dendron workspace",
    misses: "[[label|note]] links, links across vaults and the hierarchy in dotted names",
    isIn: (_, has) => has("dendron.yml"),
  },
  {
    name: "a GitHub wiki",
    misses: "[[label|Page]] links, spaces that stand for dashes, and links to the repository",
    // On a case-insensitive file system, Docsify's `_sidebar.md` matches too. Its `index.html` rules it out.
    isIn: (folder, has) =>
      folder.endsWith(".wiki")
        ? has("Home.md") || has(".git")
        : (has("_Sidebar.md") || has("_Footer.md")) && !has("index.html"),
  },
];

/** Returns the dialect whose marker lies in one of these absolute folders. */
export const foreignDialectIn = (folders: string[], probe: Probe): ForeignDialect | undefined =>
  DIALECTS.find(({ isIn }) =>
    folders.some((folder) => isIn(folder, (name) => probe.kindOf(join(folder, name)) !== "nothing")),
  );

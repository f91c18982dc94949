// Recognises the folders of other tools whose Markdown dialects vori does not read.
import { join } from "node:path";
import { memoize, memoizeWeak } from "../../common/collections.ts";
import { foldersAbove } from "../../common/paths.ts";
import type { VaultFile } from "./file.ts";
import type { Probe } from "./probe.ts";
import type { Vault } from "./vault.ts";

export interface ForeignDialect {
  name: string;
  /** What vori misses in such a folder. */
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
    // Docsify's `_sidebar.md` has the same name where case does not matter, but lies beside an `index.html`.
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

const dialectsIn = memoizeWeak(({ root, probe }: Vault) =>
  memoize((folder: string) => {
    const folders = [...foldersAbove(folder), folder].map((each) => join(root, each));
    return foreignDialectIn(folders, probe) ?? null;
  }),
);

/** Returns a file's dialect, which is that of the opened folder or of a subfolder, such as a repository's `wiki`. */
export function foreignDialectOf(file: VaultFile, vault: Vault): ForeignDialect | undefined {
  const { foreignDialect, flavor } = vault.kind;
  if (foreignDialect || flavor === "obsidian" || vault.options.flavor || file.site?.isEmulated) return foreignDialect;
  return dialectsIn(vault)(file.folder) ?? undefined;
}

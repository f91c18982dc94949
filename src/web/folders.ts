// The folders of a vault, for the tree and for a folder's page. A folder exists only through the files below it.
import { cached, lazy, memoizeWeak } from "../common/collections.ts";
import { fileNameOf, folderOf } from "../common/paths.ts";
import { compareNaturally } from "../common/text.ts";
import type { VaultFile } from "../core/vault/file.ts";
import type { Vault } from "../core/vault/vault.ts";
import type { Visit } from "./visit.ts";

const byName = <Entry extends { name: string }>(entries: Entry[]): Entry[] =>
  entries.toSorted((a, b) => compareNaturally(a.name, b.name));

export class Folder {
  readonly name: string;
  /** The number of files below it, at any depth. */
  size = 0;
  private readonly folders: Folder[] = [];
  private readonly files: VaultFile[] = [];

  /** Its folders and then its files, each by name. Only the folders that a page shows are ever sorted. */
  readonly entries = lazy((): (Folder | VaultFile)[] => [...byName(this.folders), ...byName(this.files)]);

  constructor(
    readonly path: string,
    private readonly parent: Folder | undefined,
  ) {
    this.name = fileNameOf(path);
    parent?.folders.push(this);
  }

  add(file: VaultFile): void {
    this.files.push(file);
    for (let folder: Folder | undefined = this; folder; folder = folder.parent) folder.size++;
  }
}

function foldersOf(files: VaultFile[]): Map<string, Folder> {
  const folders = new Map<string, Folder>();
  const at = (path: string): Folder =>
    cached(folders, path, () => new Folder(path, path === "" ? undefined : at(folderOf(path))));
  at("");
  for (const file of files) at(file.folder).add(file);
  return folders;
}

const allFolders = memoizeWeak((vault: Vault) => foldersOf(vault.files));
const listedFolders = memoizeWeak((vault: Vault) =>
  foldersOf(vault.files.filter(({ path }) => !vault.isIgnored(path))),
);

/**
 * Returns a folder's listing without Obsidian's "Excluded files". A folder that has only such files is listed in full.
 */
export function folderAt({ context: { vault }, choice }: Visit, path: string): Folder | undefined {
  return (choice.noIgnore ? undefined : listedFolders(vault).get(path)) ?? allFolders(vault).get(path);
}

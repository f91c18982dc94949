import { join } from "node:path";
import type { VaultFile } from "../vault/file.ts";
import { pathBelow } from "../vault/paths.ts";
import type { Vault } from "../vault/vault.ts";

/** Something that exists but is no file of the vault: a folder, a dot-file, a file above the root, a generated page. */
export const ELSEWHERE = "elsewhere";

export type Destination = VaultFile | typeof ELSEWHERE | undefined;

/** The notes that stand for their folder, best first. */
const FOLDER_NOTES = ["index", "_index", "readme"];

export const standsForFolder = (file: VaultFile): boolean => FOLDER_NOTES.includes(file.foldedName);

export function firstOf<Item>(items: Iterable<Item>, follow: (item: Item) => Destination): Destination {
  for (const item of items) {
    const found = follow(item);
    if (found) return found;
  }
  return undefined;
}

/** Tells what is at an absolute path. */
export class Places {
  private folderNotes: Map<string, VaultFile> | undefined;

  constructor(private readonly vault: Vault) {}

  of(file: VaultFile): string {
    return join(this.vault.root, file.path);
  }

  file(location: string): Destination {
    const path = pathBelow(this.vault.root, location);
    const listed =
      path && firstOf([path, path.normalize("NFC"), path.normalize("NFD")], (each) => this.vault.fileAt(each));
    return listed || (this.vault.kindAt(location) === "file" ? ELSEWHERE : undefined);
  }

  folder(location: string): Destination {
    this.folderNotes ??= new Map(
      FOLDER_NOTES.toReversed().flatMap((name) =>
        this.vault.notes.filter((note) => note.foldedName === name).map((note) => [note.folder, note]),
      ),
    );
    const path = pathBelow(this.vault.root, location);
    const note = path === undefined ? undefined : this.folderNotes.get(path);
    return note ?? (this.vault.kindAt(location) === "folder" ? ELSEWHERE : undefined);
  }
}

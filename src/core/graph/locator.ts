import { join } from "node:path";
import { pathBelow } from "../../common/paths.ts";
import { type Destination, ELSEWHERE, firstOf } from "../sites/index.ts";
import type { VaultFile } from "../vault/file.ts";
import { pathAsOnDisk } from "../vault/on-disk-path.ts";
import type { EntryKind } from "../vault/probe.ts";
import type { Vault } from "../vault/vault.ts";

export type LinkEnd = Destination<VaultFile>;

/** The names of notes that serve as their folder's index page, in order of preference. */
const FOLDER_NOTES = ["index", "_index", "readme"];

export const isFolderIndex = (file: VaultFile): boolean => FOLDER_NOTES.includes(file.foldedName);

/** Looks up the file or folder at an absolute path. */
export class Locator {
  private folderNotes: Map<string, VaultFile> | undefined;

  constructor(private readonly vault: Vault) {}

  get files(): VaultFile[] {
    return this.vault.files;
  }

  locationOf(file: VaultFile): string {
    return join(this.vault.root, file.path);
  }

  file(location: string): LinkEnd {
    const path = pathBelow(this.vault.root, location);
    const listed =
      path && firstOf([path, path.normalize("NFC"), path.normalize("NFD")], (each) => this.vault.fileAt(each));
    return listed || this.unlisted(location, "file");
  }

  folder(location: string): LinkEnd {
    this.folderNotes ??= new Map(
      FOLDER_NOTES.toReversed().flatMap((name) =>
        this.vault.notes.filter((note) => note.foldedName === name).map((note) => [note.folder, note]),
      ),
    );
    const path = pathBelow(this.vault.root, location);
    const note = path === undefined ? undefined : this.folderNotes.get(path);
    return note ?? this.unlisted(location, "folder");
  }

  /** Checks the disk for a path that the vault does not list. Letter case must match, as it must on a web server. */
  private unlisted(location: string, kind: EntryKind): LinkEnd {
    const {
      root,
      probe,
      kind: { repository = root },
    } = this.vault;
    if (this.vault.kindAt(location) !== kind) return undefined;
    const path = pathBelow(repository, location);
    const onDisk = path && pathAsOnDisk(repository, path, probe);
    return onDisk?.normalize() === path?.normalize() ? ELSEWHERE : undefined;
  }
}

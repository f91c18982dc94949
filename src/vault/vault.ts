import { dirname, join, resolve } from "node:path";
import { remembering, type Test } from "../common/collections.ts";
import { notFound } from "../common/errors.ts";
import { Canvas } from "./canvas.ts";
import { fileWithPath, VaultFile } from "./file.ts";
import { Note } from "./note.ts";
import { isNoteName } from "./paths.ts";
import { ProblemLog } from "./problems.ts";
import { Reader } from "./read.ts";
import { readIgnoreRules, readPropertyTypes, readSettings } from "./settings.ts";
import { statOrNothing } from "./system.ts";
import { walk } from "./walk.ts";

/** The files of a folder, listed once. Nothing is read until a fact is asked for. */
export class Vault {
  readonly root: string;
  /** In path order, as are `notes`. */
  readonly files: VaultFile[];
  readonly notes: Note[] = [];
  readonly problems = new ProblemLog();
  readonly reader = new Reader(this.problems);
  /** A JSON file of the app or a plugin, such as `.obsidian/templates.json`. Empty if it is missing. */
  readonly settings = remembering((path: string) => readSettings(this.root, this.reader, path));
  private readonly ignoreRules: Test<string>[];
  private knownTypes: Map<string, string> | undefined;

  constructor(folder: string) {
    this.root = requireFolder(folder);
    this.files = walk(this.root, this.problems, (path, name, location) => {
      const Kind = isNoteName(name) ? Note : /\.canvas$/i.test(name) ? Canvas : VaultFile;
      return new Kind(path, name, location, this.reader);
    });
    let position = 0;
    for (const file of this.files) {
      file.position = position++;
      if (file instanceof Note) this.notes.push(file);
    }
    this.ignoreRules = readIgnoreRules(this.root, this.reader);
  }

  get ignoresAny(): boolean {
    return this.ignoreRules.length > 0;
  }

  /** Whether Obsidian's "Excluded files" setting hides a path. */
  isIgnored(path: string): boolean {
    return this.ignoreRules.some((rule) => rule(path));
  }

  get propertyTypes(): Map<string, string> {
    this.knownTypes ??= readPropertyTypes(this.root, this.reader);
    return this.knownTypes;
  }

  fileAt(path: string): VaultFile | undefined {
    return fileWithPath(this.files, path);
  }
}

/** The absolute path of a vault's folder. */
export function requireFolder(folder: string): string {
  const stats = statOrNothing(folder);
  if (!stats) throw notFound(`No vault at "${folder}": there is no such folder.`);
  if (!stats.isDirectory())
    throw notFound(`No vault at "${folder}": it is a file, not a folder. --include chooses files within a vault.`);
  return resolve(folder);
}

/** The nearest folder at or above this one that holds `.obsidian`. */
export function enclosingVault(start: string): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    if (statOrNothing(join(folder, ".obsidian"))?.isDirectory()) return folder;
    if (dirname(folder) === folder) return undefined;
  }
}

export const defaultVault = (): string => process.env.VORI_VAULT || (enclosingVault(process.cwd()) ?? process.cwd());

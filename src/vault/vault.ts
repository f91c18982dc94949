import { dirname, join, posix, resolve } from "node:path";
import type { Test } from "../common/collections.ts";
import { notFound } from "../common/errors.ts";
import { compareText, fold } from "../common/text.ts";
import { Canvas } from "./canvas.ts";
import { fileWithPath, VaultFile } from "./file.ts";
import { Note } from "./note.ts";
import { isNoteName, isOutside, pathBelow, pathFrom } from "./paths.ts";
import { Probe } from "./probe.ts";
import { ProblemLog } from "./problems.ts";
import { Reader } from "./read.ts";
import { Settings } from "./settings.ts";
import { type Location, statOrNothing } from "./system.ts";
import { isSkipped, walk } from "./walk.ts";

/** The files of a folder, listed once. Nothing is read until a fact is asked for. */
export class Vault {
  readonly root: string;
  /** In path order, as are `notes`. */
  readonly files: VaultFile[];
  readonly notes: Note[];
  readonly problems = new ProblemLog();
  readonly reader = new Reader(this.problems);
  readonly probe = new Probe(this.reader);
  /** The folder that holds `.obsidian`, else the root. */
  private readonly top: string;
  /** The path from `top` to the root. */
  private readonly opened: string;
  private readonly appSettings: Settings;
  private readonly ignoreRules: Test<string>[];
  private knownLinkable: VaultFile[] | undefined;
  private knownTypes: Map<string, string> | undefined;
  private knownTemplateFolders: string[] | undefined;

  /** With `listed`, the vault holds those files and knows of no others. */
  constructor(folder: string, listed?: VaultFile[]) {
    this.root = requireFolder(folder);
    const top = enclosingVault(this.root, (path) => this.probe.kindOf(path) === "folder") ?? this.root;
    const opened = pathBelow(top, this.root) ?? "";
    [this.top, this.opened] = opened.split("/").some(isSkipped) ? [this.root, ""] : [top, opened];
    const prefix = this.opened && `${this.opened}/`;
    const make = (path: string, name: string, location: Location): VaultFile =>
      this.fileOf(path, name, location, this.reader, prefix + path);
    this.files =
      listed?.map(({ path, fileName, location }) => make(path, fileName, location)) ??
      walk(this.root, this.problems, make);
    this.notes = this.files.filter((file) => file instanceof Note);
    if (listed || this.opened === "") this.knownLinkable = this.files;
    this.appSettings = new Settings(this.top, this.opened, this.probe, this.problems);
    this.ignoreRules = this.appSettings.ignoreRules();
  }

  /** A vault in which only some of the files exist, with a log of problems of its own. */
  only(keeps: Test<VaultFile>): Vault {
    return new Vault(this.root, this.files.filter(keeps));
  }

  /**
   * The files whose links count, in the order of their `vaultPath`. For a folder inside an Obsidian vault they include
   * the rest of that vault, with paths such as `../x.md`.
   */
  get linkable(): VaultFile[] {
    if (!this.knownLinkable) {
      // What is wrong out there is no problem of this folder.
      const reader = new Reader(new ProblemLog());
      const make = (path: string, name: string, location: Location): VaultFile =>
        this.fileOf(pathFrom(this.opened, path), name, location, reader, path);
      const around = walk(this.top, reader.problems, make, this.opened);
      this.knownLinkable = this.files.concat(around).sort((a, b) => compareText(a.vaultPath, b.vaultPath));
    }
    return this.knownLinkable;
  }

  /** A JSON file of the app or a plugin, such as `.obsidian/templates.json`. Empty if it is missing. */
  settings(path: string): Record<string, unknown> {
    return this.appSettings.object(path);
  }

  hasPlugin(id: string): boolean {
    return this.appSettings.hasPlugin(id);
  }

  get ignoresAny(): boolean {
    return this.ignoreRules.length > 0;
  }

  /** Whether Obsidian's "Excluded files" setting hides a path. */
  isIgnored(path: string): boolean {
    const vaultPath = this.vaultPathOf(path);
    return this.ignoreRules.some((rule) => rule(vaultPath));
  }

  /** Those of the Templates and Templater plugins. Like every path in the settings, they are vault paths. */
  get templateFolders(): string[] {
    this.knownTemplateFolders ??= this.appSettings.templateFolders();
    return this.knownTemplateFolders;
  }

  isTemplate(path: string): boolean {
    return this.templateFolders.some((folder) => fold(this.vaultPathOf(path)).startsWith(`${fold(folder)}/`));
  }

  get propertyTypes(): Map<string, string> {
    this.knownTypes ??= this.appSettings.propertyTypes();
    return this.knownTypes;
  }

  fileAt(path: string): VaultFile | undefined {
    return fileWithPath(isOutside(path) ? this.linkable : this.files, this.vaultPathOf(path));
  }

  private vaultPathOf(path: string): string {
    return this.opened === "" ? path : posix.join(this.opened, path);
  }

  private fileOf(path: string, name: string, location: Location, reader: Reader, vaultPath: string): VaultFile {
    const Kind = isNoteName(name) ? Note : /\.canvas$/i.test(name) ? Canvas : VaultFile;
    return new Kind(path, name, location, reader, vaultPath);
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
export function enclosingVault(
  start: string,
  isFolder: Test<string> = (path) => statOrNothing(path)?.isDirectory() === true,
): string | undefined {
  for (let folder = start; ; folder = dirname(folder)) {
    if (isFolder(join(folder, ".obsidian"))) return folder;
    if (dirname(folder) === folder) return undefined;
  }
}

export const defaultVault = (): string => process.env.VORI_VAULT || (enclosingVault(process.cwd()) ?? process.cwd());

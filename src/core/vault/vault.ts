// A folder of notes. `Vault` detects the folder's kind with `folder-kind.ts` and lists its files with `walk.ts`. Each
// file becomes a `VaultFile`, `Note` or `Canvas`, which loads lazily through the shared `Reader`. All other disk access
// goes through `Probe`, and errors are collected in `ProblemLog`. A long-lived vault also has a `Listing`, which
// detects changes by comparing each file's `Fingerprint`.

import { dirname, join, posix, resolve } from "node:path";
import type { Test } from "../../common/collections.ts";
import { notFound } from "../../common/errors.ts";
import { formatOption } from "../../common/option-names.ts";
import { isCanvasName, isNoteName, isOutside, isPageName, pathBelow, pathFrom } from "../../common/paths.ts";
import { compareText, countOf, fold } from "../../common/text.ts";
import { type Flavor, Sites } from "../sites/index.ts";
import { Canvas } from "./canvas.ts";
import { copyFiles, copyLiveFiles, type FileSet } from "./copies.ts";
import { dialectsIn } from "./dialect.ts";
import { fileWithPath, VaultFile } from "./file.ts";
import { enclosingVault, type FolderKind, filesByInnerVault, kindOfFolder } from "./folder-kind.ts";
import { environmentVault } from "./known-vaults.ts";
import { Listing, type WalkSpec } from "./listing.ts";
import { Note } from "./note.ts";
import { folderAsOnDisk, pathAsOnDisk } from "./on-disk-path.ts";
import { type EntryKind, Probe } from "./probe.ts";
import { ProblemLog } from "./problems.ts";
import { Reader } from "./read.ts";
import type { Redactor } from "./redaction.ts";
import { Settings } from "./settings.ts";
import { tryStat } from "./system.ts";
import { walk } from "./walk.ts";

export interface VaultOptions {
  /** Overrides the flavor detected from the folder's marker files. */
  flavor?: Flavor | undefined;
  /** True if the vault will stay in memory and be refreshed. */
  isLive?: boolean;
  /** The full vault's sites, passed to a filtered vault because the filter may have removed their marker files. */
  sites?: Sites;
  /** Removes parts of each note and canvas as it is read. */
  redactor?: Redactor | undefined;
}

/**
 * `own` lists the opened folder. `around` lists the rest of its Obsidian vault, and is created only when links need it.
 */
interface Listings {
  own?: Listing;
  around?: Listing;
}

/**
 * Returns a factory for file objects. Defined outside `Vault` so that the closure, which a listing keeps, does not
 * retain an old vault.
 */
function fileMaker(flavor: Flavor, opened: string, walks: keyof Listings): WalkSpec["make"] {
  return (walked, name, location, reader) => {
    const isNote = flavor === "obsidian" ? isNoteName(name) : isPageName(name);
    const Kind = isNote ? Note : isCanvasName(name) ? Canvas : VaultFile;
    if (walks === "around") return new Kind(pathFrom(opened, walked), name, location, reader, walked);
    return new Kind(walked, name, location, reader, opened === "" ? walked : `${opened}/${walked}`);
  };
}

/** The files of a folder, listed once. File contents are read lazily. */
export class Vault {
  readonly root: string;
  /** All files, sorted by path. `notes` has the same order. */
  readonly files: VaultFile[];
  readonly notes: Note[];
  readonly problems: ProblemLog;
  readonly reader: Reader;
  readonly probe: Probe;
  readonly kind: FolderKind;
  readonly sites: Sites;
  /** True if the notes are probably read in a browser: in a site, a repository's root or a direct child of that. */
  readonly isPublished: boolean;
  /** The folder that contains `.obsidian`, or `root` if this is not an Obsidian vault. */
  private readonly top: string;
  /** The relative path from `top` to `root`. */
  private readonly opened: string;
  /** The sites' signature, captured at construction so that a refresh can detect configuration changes. */
  private readonly signature: string;
  private readonly appSettings: Settings;
  private readonly ignoreRules: Test<string>[];
  private walkedSymlink = false;
  private cachedLinkable: VaultFile[] | undefined;
  private cachedInner: Map<string, Vault> | undefined;
  private cachedTypes: Map<string, string> | undefined;
  private cachedTemplateFolders: string[] | undefined;

  /** If `listed` is given, the vault contains only those files and the folder is not walked. */
  constructor(
    folder: string,
    readonly options: VaultOptions = {},
    private readonly listed?: FileSet,
    private readonly listings: Listings = {},
  ) {
    this.root = folderAsOnDisk(requireFolder(folder));
    this.reader = listed?.reader ?? listings.own?.reader ?? new Reader(new ProblemLog(), options.redactor);
    this.problems = this.reader.problems;
    this.probe = new Probe(this.root, this.reader);
    this.kind = kindOfFolder(this.probe, options.flavor);
    this.top = this.flavor === "obsidian" ? this.kind.top : this.root;
    this.opened = pathAsOnDisk(this.top, pathBelow(this.top, this.root) ?? "", this.probe);
    const spec = { root: this.root, make: fileMaker(this.flavor, this.opened, "own") };
    this.files = listed?.files ?? this.list("own", spec, this.reader);
    const { flavor, sites, repository } = this.kind;
    const isRepository = repository !== undefined;
    this.isPublished = sites.length > 0 || repository === this.root || repository === dirname(this.root);
    const marked = flavor === "obsidian" ? [] : this.files;
    this.sites = options.sites ?? new Sites(this.probe, sites, marked, { wanted: options.flavor, isRepository });
    this.reader.dialectOf = dialectsIn(flavor, this.sites, isRepository || sites.length > 0);
    this.signature = options.isLive ? this.sites.signature : "";
    this.notes = this.files.filter((file) => file instanceof Note);
    if (listed || this.opened === "") this.cachedLinkable = this.files;
    this.appSettings = new Settings(this.top, this.opened, this.probe);
    this.ignoreRules = this.appSettings.ignoreRules();
  }

  /**
   * Checks every file, folder and setting for changes. Returns `this` if there are none, or else a new vault that
   * reuses unchanged files.
   */
  refreshed(flavor: Flavor | undefined): Vault {
    const { root, listings } = this;
    const options = { ...this.options, flavor };
    if (!listings.own || flavor !== this.options.flavor) return new Vault(root, options);
    requireFolder(root);
    const next = { own: listings.own.refreshed(), ...(listings.around && { around: listings.around.refreshed() }) };
    if (next.own === listings.own && next.around === listings.around && this.probes.every((probe) => probe.isCurrent()))
      return this;
    next.own.evictStale(listings.own);
    if (listings.around) next.around?.evictStale(listings.around);
    const vault = new Vault(root, options, undefined, next);
    // If the folder's kind or sites changed, notes are parsed differently, so nothing can be reused.
    const isAlike = vault.flavor === this.flavor && vault.top === this.top && vault.signature === this.signature;
    return isAlike ? vault : new Vault(root, options);
  }

  get isTorn(): boolean {
    const inner = [...(this.cachedInner?.values() ?? [])];
    return [this, this.listings.around, ...inner].some((each) => each?.reader.isTorn);
  }

  /** False if no file was reached through a symbolic link, which saves resolving the real path of each. */
  get mayHaveSymlinks(): boolean {
    const dependencies = this.listings.own?.dependencies ?? [];
    return this.listed !== undefined || this.walkedSymlink || dependencies.some(({ isFolder }) => !isFolder);
  }

  /** The folders and individual paths to watch, because a change in any of them could change a result. */
  get sources(): { folders: string[]; paths: string[] } {
    const dependencies = [this.listings.own, this.listings.around].flatMap((listing) => listing?.dependencies ?? []);
    const locations = (areFolders: boolean): string[] =>
      dependencies.filter(({ isFolder }) => isFolder === areFolders).map(({ location }) => location.toString());
    return {
      folders: locations(true),
      paths: [...locations(false), ...this.probes.flatMap((probe) => probe.locations)],
    };
  }

  /** Returns a vault that contains only the files accepted by `keeps`. It shares their objects and the problem log. */
  only(keeps: Test<VaultFile>): Vault {
    return this.withFiles({ files: this.files.filter(keeps), reader: this.reader }, this.options.redactor);
  }

  /**
   * Returns a vault of copies of the files accepted by `keeps`, with its own problem log. If this vault is live, the
   * unchanged notes of an `earlier` copy with the same kind of redactor are reused.
   */
  copy(keeps: Test<VaultFile>, redactor: Redactor | undefined, earlier?: Vault): Vault {
    const files = this.files.filter(keeps);
    const copies = this.options.isLive
      ? copyLiveFiles(files, redactor, this.probe, earlier)
      : copyFiles(files, redactor);
    return this.withFiles(copies, redactor);
  }

  /** Returns a vault of the same files whose text is filtered through `redactor`. */
  redacted(redactor: Redactor): Vault {
    return this.listed
      ? this.copy(() => true, redactor)
      : new Vault(this.root, { flavor: this.options.flavor, redactor });
  }

  private withFiles(files: FileSet, redactor: Redactor | undefined): Vault {
    return new Vault(this.root, { sites: this.sites, flavor: this.options.flavor, redactor }, files);
  }

  /**
   * The files that links can resolve to, sorted by `vaultPath`. For a subfolder of an Obsidian vault, this includes the
   * rest of that vault, with paths such as `../x.md`.
   */
  get linkable(): VaultFile[] {
    if (!this.cachedLinkable) {
      const spec = { root: this.top, skippedFolder: this.opened, make: fileMaker(this.flavor, this.opened, "around") };
      // Use a separate log, to ignore problems in files outside the opened folder.
      const others = this.list("around", spec, new Reader(new ProblemLog(), this.options.redactor));
      this.cachedLinkable = this.files.concat(others).sort((a, b) => compareText(a.vaultPath, b.vaultPath));
    }
    return this.cachedLinkable;
  }

  /**
   * The Obsidian vaults within this folder, keyed by path. Each has its own file objects, parsed by Obsidian's rules.
   * Empty if this folder is itself in a vault, or if the user chose a flavor.
   */
  get innerVaults(): Map<string, Vault> {
    if (!this.cachedInner) {
      this.cachedInner = new Map();
      const mayHaveAny = this.flavor !== "obsidian" && this.options.flavor === undefined;
      for (const [folder, files] of mayHaveAny ? filesByInnerVault(this.files, this.probe) : []) {
        const reader = new Reader(new ProblemLog(), this.options.redactor);
        const make = fileMaker("obsidian", "", "own");
        const copies = files.map(({ path, fileName, location, fingerprint }) =>
          Object.assign(make(path.slice(folder.length + 1), fileName, location, reader), { fingerprint }),
        );
        const vault = new Vault(
          join(this.root, folder),
          { redactor: this.options.redactor },
          { files: copies, reader },
        );
        this.cachedInner.set(folder, vault);
      }
    }
    return this.cachedInner;
  }

  get flavor(): Flavor {
    return this.kind.flavor;
  }

  /** Notices about the vault to show the user with every result. */
  get notices(): string[] {
    const dialect = this.kind.foreignDialect;
    return dialect ? [`This is ${dialect.name}, whose dialect vori does not read: it misses ${dialect.misses}.`] : [];
  }

  /**
   * Returns a hint for empty results if the vault has `.markdown` or `.mdx` files, which Obsidian does not treat as
   * notes.
   */
  unreadMarkdown(): string | undefined {
    const unread = this.files.filter((file) => !(file instanceof Note) && isPageName(file.fileName));
    if (unread.length === 0) return undefined;
    return `Obsidian does not take .markdown and .mdx files for notes, which leaves out ${countOf(unread.length, "file")}; ${formatOption("flavor", "plain")} reads them.`;
  }

  /** Loads the settings that are normally loaded lazily, so that their problems are logged. */
  readSettings(): void {
    this.appSettings.propertyTypes();
    for (const site of this.kind.sites) site.reportProblems();
  }

  /**
   * Returns whether a link's absolute target path is a file, a folder or missing. The target's content is never read.
   */
  kindAt(location: string): EntryKind {
    return this.listed ? "nothing" : this.probe.kindOf(location);
  }

  /**
   * Returns an Obsidian or plugin settings file, such as `.obsidian/templates.json`, or an empty object if it is
   * missing.
   */
  settings(path: string): Record<string, unknown> {
    return this.appSettings.object(path);
  }

  hasPlugin(id: string): boolean {
    return this.appSettings.hasPlugin(id);
  }

  lacksPlugin(id: string): boolean {
    return this.appSettings.lacksPlugin(id);
  }

  get ignoresAny(): boolean {
    return this.ignoreRules.length > 0;
  }

  /** Whether Obsidian's "Excluded files" setting hides a path. */
  isIgnored(path: string): boolean {
    const vaultPath = this.vaultPathOf(path);
    return this.ignoreRules.some((rule) => rule(vaultPath));
  }

  /** The template folders of the Templates and Templater plugins, relative to the Obsidian vault's root. */
  get templateFolders(): string[] {
    this.cachedTemplateFolders ??= this.appSettings.templateFolders();
    return this.cachedTemplateFolders;
  }

  isTemplate(path: string): boolean {
    return this.templateFolders.some((folder) => fold(this.vaultPathOf(path)).startsWith(`${fold(folder)}/`));
  }

  get propertyTypes(): Map<string, string> {
    this.cachedTypes ??= this.appSettings.propertyTypes();
    return this.cachedTypes;
  }

  fileAt(path: string): VaultFile | undefined {
    return fileWithPath(isOutside(path) ? this.linkable : this.files, this.vaultPathOf(path));
  }

  /** Converts a user-typed path to the letter case and Unicode form in which the vault lists it. */
  canonicalPath(path: string): string {
    return this.fileAt(path) ? path : pathAsOnDisk(this.root, path, this.probe);
  }

  private get probes(): Probe[] {
    return [this, ...(this.cachedInner?.values() ?? [])].map(({ probe }) => probe);
  }

  private vaultPathOf(path: string): string {
    return this.opened === "" ? path : posix.join(this.opened, path);
  }

  private list(which: keyof Listings, spec: WalkSpec, reader: Reader): VaultFile[] {
    const { root, make, skippedFolder } = spec;
    const onVisit = (_: unknown, isFolder: boolean): void => {
      this.walkedSymlink ||= !isFolder;
    };
    if (!this.options.isLive)
      return walk(
        root,
        reader.problems,
        (path, name, location) => make(path, name, location, reader),
        skippedFolder,
        onVisit,
      );
    this.listings[which] ??= Listing.of(spec, reader);
    return this.listings[which].files;
  }
}

/** Returns the absolute path of a vault folder. Throws if the path is missing or is not a folder. */
export function requireFolder(folder: string): string {
  const stats = tryStat(folder);
  if (!stats) throw notFound(`No vault at "${folder}": there is no such folder.`);
  if (!stats.isDirectory())
    throw notFound(
      `No vault at "${folder}": it is a file, not a folder. ${formatOption("include")} chooses files within a vault.`,
    );
  return resolve(folder);
}

export { enclosingVault };

export const defaultVault = (): string => environmentVault() ?? enclosingVault(process.cwd()) ?? process.cwd();

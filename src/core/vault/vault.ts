// A folder of notes. `Vault` asks `folder-kind.ts` what kind of folder it is, and has `walk.ts` list its files. Each
// becomes a `VaultFile`, a `Note` or a `Canvas`, which reads itself through the one `Reader` when a fact is asked for.
// Every other look at the disk goes through the `Probe`, and what goes wrong is kept in the `ProblemLog`. A vault that
// stays in memory also has a `Listing`, which tells by each file's `Stamp` what has changed.

import { dirname, posix, resolve } from "node:path";
import type { Test } from "../../common/collections.ts";
import { notFound } from "../../common/errors.ts";
import { formatOption } from "../../common/option-names.ts";
import { isCanvasName, isNoteName, isOutside, isPageName, pathBelow, pathFrom } from "../../common/paths.ts";
import { compareText, countOf, fold } from "../../common/text.ts";
import { type Flavor, Sites } from "../sites/index.ts";
import { Canvas } from "./canvas.ts";
import { dialectsIn } from "./dialect.ts";
import { fileWithPath, VaultFile } from "./file.ts";
import { enclosingVault, type FolderKind, kindOfFolder } from "./folder-kind.ts";
import { Listing, type Survey } from "./listing.ts";
import { Note } from "./note.ts";
import { type EntryKind, Probe } from "./probe.ts";
import { ProblemLog } from "./problems.ts";
import { Reader } from "./read.ts";
import type { Redactor } from "./redaction.ts";
import { Settings } from "./settings.ts";
import { folderAsOnDisk, spelledAsOnDisk } from "./spelling.ts";
import { statOrNothing } from "./system.ts";
import { walk } from "./walk.ts";

export interface VaultOptions {
  /** Overrides what the folder's markers say. */
  flavor?: Flavor | undefined;
  /** It is to stay in memory and be refreshed. */
  isLive?: boolean;
  /** For a vault that holds only some files: the sites of the whole, whose markers it may lack. */
  sites?: Sites;
  /** Takes parts out of each note and canvas as it is read. */
  redactor?: Redactor | undefined;
}

/** Of the opened folder and, once links have needed it, of the rest of its Obsidian vault. */
interface Listings {
  own?: Listing;
  around?: Listing;
}

/** Apart from the class, so that a listing, which outlasts its vault, does not keep that vault in memory. */
function fileMaker(flavor: Flavor, opened: string, walks: keyof Listings): Survey["make"] {
  return (walked, name, location, reader) => {
    const isNote = flavor === "obsidian" ? isNoteName(name) : isPageName(name);
    const Kind = isNote ? Note : isCanvasName(name) ? Canvas : VaultFile;
    if (walks === "around") return new Kind(pathFrom(opened, walked), name, location, reader, walked);
    return new Kind(walked, name, location, reader, opened === "" ? walked : `${opened}/${walked}`);
  };
}

/** The files of a folder, listed once. Nothing is read until a fact is asked for. */
export class Vault {
  readonly root: string;
  /** In path order, as are `notes`. */
  readonly files: VaultFile[];
  readonly notes: Note[];
  readonly problems: ProblemLog;
  readonly reader: Reader;
  readonly probe: Probe;
  readonly kind: FolderKind;
  readonly sites: Sites;
  /** The folder that holds `.obsidian`, else the root. */
  private readonly top: string;
  /** The path from `top` to the root. */
  private readonly opened: string;
  /** Of its sites, taken before their configuration can change. */
  private readonly signature: string;
  private readonly appSettings: Settings;
  private readonly ignoreRules: Test<string>[];
  private knownLinkable: VaultFile[] | undefined;
  private knownTypes: Map<string, string> | undefined;
  private knownTemplateFolders: string[] | undefined;

  /** With `listed`, the vault holds those files and knows of no others. */
  constructor(
    folder: string,
    readonly options: VaultOptions = {},
    private readonly listed?: VaultFile[],
    private readonly listings: Listings = {},
  ) {
    this.root = folderAsOnDisk(requireFolder(folder));
    this.reader = listings.own?.reader ?? new Reader(new ProblemLog(), options.redactor);
    this.problems = this.reader.problems;
    this.probe = new Probe(this.root, this.reader);
    this.kind = kindOfFolder(this.probe, options.flavor);
    this.top = this.flavor === "obsidian" ? this.kind.top : this.root;
    this.opened = spelledAsOnDisk(this.top, pathBelow(this.top, this.root) ?? "", this.probe);
    const survey = { root: this.root, make: fileMaker(this.flavor, this.opened, "own") };
    this.files =
      listed?.map(({ path, fileName, location }) => survey.make(path, fileName, location, this.reader)) ??
      this.list("own", survey, this.reader);
    const { flavor, sites, repository } = this.kind;
    const isRepository = repository !== undefined;
    const marked = flavor === "obsidian" ? [] : this.files;
    this.sites = options.sites ?? new Sites(this.probe, sites, marked, { wanted: options.flavor, isRepository });
    this.reader.dialectOf = dialectsIn(flavor, this.sites, isRepository || sites.length > 0);
    this.signature = options.isLive ? this.sites.signature : "";
    this.notes = this.files.filter((file) => file instanceof Note);
    if (listed || this.opened === "") this.knownLinkable = this.files;
    this.appSettings = new Settings(this.top, this.opened, this.probe);
    this.ignoreRules = this.appSettings.ignoreRules();
  }

  /** Looks at every file, folder and setting. Gives this very vault if none has changed, else one that keeps what it can. */
  refreshed(flavor: Flavor | undefined): Vault {
    const { root, listings } = this;
    const options = { ...this.options, flavor };
    if (!listings.own || flavor !== this.options.flavor) return new Vault(root, options);
    requireFolder(root);
    const next = { own: listings.own.refreshed(), ...(listings.around && { around: listings.around.refreshed() }) };
    if (next.own === listings.own && next.around === listings.around && this.probe.holds()) return this;
    next.own.dropOthers(listings.own);
    if (listings.around) next.around?.dropOthers(listings.around);
    const vault = new Vault(root, options, undefined, next);
    // Another kind of folder has other notes, and reads them in another way.
    const isAlike = vault.flavor === this.flavor && vault.top === this.top && vault.signature === this.signature;
    return isAlike ? vault : new Vault(root, options);
  }

  get isTorn(): boolean {
    return this.reader.isTorn || this.listings.around?.reader.isTorn === true;
  }

  /** Where a change could change an answer: anywhere in the folders, or at one of the paths. */
  get sources(): { folders: string[]; paths: string[] } {
    const landmarks = [this.listings.own, this.listings.around].flatMap((listing) => listing?.landmarks ?? []);
    const locations = (areFolders: boolean): string[] =>
      landmarks.filter(({ isFolder }) => isFolder === areFolders).map(({ location }) => location.toString());
    return { folders: locations(true), paths: [...locations(false), ...this.probe.locations] };
  }

  /** A vault in which only some of the files exist, with a log of problems of its own. */
  only(keeps: Test<VaultFile>, redactor = this.options.redactor): Vault {
    return new Vault(this.root, { sites: this.sites, flavor: this.options.flavor, redactor }, this.files.filter(keeps));
  }

  /** The same folder, read afresh without the parts that `redactor` takes out. */
  redacted(redactor: Redactor): Vault {
    return new Vault(this.root, { flavor: this.options.flavor, redactor });
  }

  /**
   * The files whose links count, in the order of their `vaultPath`. For a folder inside an Obsidian vault they include
   * the rest of that vault, with paths such as `../x.md`.
   */
  get linkable(): VaultFile[] {
    if (!this.knownLinkable) {
      const survey = { root: this.top, leftOut: this.opened, make: fileMaker(this.flavor, this.opened, "around") };
      // What is wrong out there is no problem of this folder.
      const others = this.list("around", survey, new Reader(new ProblemLog(), this.options.redactor));
      this.knownLinkable = this.files.concat(others).sort((a, b) => compareText(a.vaultPath, b.vaultPath));
    }
    return this.knownLinkable;
  }

  get flavor(): Flavor {
    return this.kind.flavor;
  }

  /** Whether its notes are read in a browser: it is a site, a repository, or a folder right in a repository's top. */
  get isPublished(): boolean {
    const { sites, repository } = this.kind;
    return sites.length > 0 || repository === this.root || repository === dirname(this.root);
  }

  /** What the asker should know, whatever the question. */
  get remarks(): string[] {
    return this.kind.foreignDialect ? [this.kind.foreignDialect] : [];
  }

  /** For an empty answer: names the Markdown files that are no notes here. */
  unreadMarkdown(): string | undefined {
    const unread = this.files.filter((file) => !(file instanceof Note) && isPageName(file.fileName));
    if (unread.length === 0) return undefined;
    return `Obsidian does not take .markdown and .mdx files for notes, which leaves out ${countOf(unread.length, "file")}; ${formatOption("flavor", "plain")} reads them.`;
  }

  /** Reads the settings that are otherwise read on first use, so that their problems are logged. */
  readSettings(): void {
    this.appSettings.propertyTypes();
    for (const site of this.kind.sites) site.reportProblems();
  }

  /** What lies at an absolute path that a link names. It is looked at, never read. */
  kindAt(location: string): EntryKind {
    return this.listed ? "nothing" : this.probe.kindOf(location);
  }

  /** A JSON file of the app or a plugin, such as `.obsidian/templates.json`. Empty if it is missing. */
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

  /** A path that was typed and that opens, as the vault lists it. */
  spelled(path: string): string {
    return this.fileAt(path) ? path : spelledAsOnDisk(this.root, path, this.probe);
  }

  private vaultPathOf(path: string): string {
    return this.opened === "" ? path : posix.join(this.opened, path);
  }

  private list(which: keyof Listings, survey: Survey, reader: Reader): VaultFile[] {
    const { root, make, leftOut } = survey;
    if (!this.options.isLive)
      return walk(root, reader.problems, (path, name, location) => make(path, name, location, reader), leftOut);
    this.listings[which] ??= Listing.of(survey, reader);
    return this.listings[which].files;
  }
}

/** The absolute path of a vault's folder. */
export function requireFolder(folder: string): string {
  const stats = statOrNothing(folder);
  if (!stats) throw notFound(`No vault at "${folder}": there is no such folder.`);
  if (!stats.isDirectory())
    throw notFound(
      `No vault at "${folder}": it is a file, not a folder. ${formatOption("include")} chooses files within a vault.`,
    );
  return resolve(folder);
}

export { enclosingVault };

export const defaultVault = (): string => process.env.VORI_VAULT || (enclosingVault(process.cwd()) ?? process.cwd());

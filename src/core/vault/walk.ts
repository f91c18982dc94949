import { isUtf8 } from "node:buffer";
import { type Dirent, lstatSync, readdirSync, realpathSync, statSync } from "node:fs";
import { causeOf, errorCode, notFound } from "../../common/errors.ts";
import { isPageName, pathBelow } from "../../common/paths.ts";
import { compareText } from "../../common/text.ts";
import { repairUtf8 } from "./decode.ts";
import type { ProblemLog } from "./problems.ts";
import type { Location } from "./system.ts";

export type FileMaker<File> = (path: string, name: string, location: Location) => File;

/** Called before a folder is listed, and before an entry such as a symbolic link is followed. */
type OnVisit = (location: Location, isFolder: boolean) => void;

const join = (folder: Location, name: Location): Location =>
  typeof folder === "string" && typeof name === "string"
    ? `${folder}/${name}`
    : Buffer.concat([folder, "/", name].map((part) => Buffer.from(part)));

export const isSkipped = (name: string): boolean => name.startsWith(".") || name === "node_modules";

/** Returns the kind of a file whose text vori can output (note, base, canvas or csv), or undefined for other files. */
const readKindOf = (name: string): string | undefined =>
  isPageName(name) ? "note" : /\.(base|canvas|csv)$/i.exec(name)?.[1]?.toLowerCase();

function identityOf(folder: Location): string {
  try {
    const { dev, ino } = statSync(folder, { bigint: true });
    // Some network drives give every file the inode 0.
    return ino === 0n ? realpathSync.native(folder) : `${dev}:${ino}`;
  } catch {
    return folder.toString();
  }
}

class Walk<File extends { path: string }> {
  private readonly files: File[] = [];
  /** True while files have been visited in path order, which lets `run` skip the final sort. */
  private isInOrder = true;
  private readonly realFolders: Location[] = [];
  /**
   * The identities of visited folders. Created only after a symlinked folder is found, since duplicates are impossible
   * before.
   */
  private visited: Set<string> | undefined;
  private linkedFolders: { path: string; location: Location }[] = [];

  constructor(
    private readonly root: string,
    private readonly problems: ProblemLog,
    private readonly make: FileMaker<File>,
    private readonly skippedFolder: string | undefined,
    private readonly onVisit: OnVisit | undefined,
  ) {}

  run(): File[] {
    this.folder("", this.root);
    // Visit symlinked folders last and in path order, so that a folder's real path wins and the result is
    // deterministic.
    while (this.linkedFolders.length > 0) {
      this.visited ??= new Set(this.realFolders.map(identityOf));
      const round = this.linkedFolders.sort((a, b) => compareText(a.path, b.path));
      this.linkedFolders = [];
      for (const { path, location } of round) this.folder(path, location);
    }
    return this.isInOrder ? this.files : this.files.sort((a, b) => compareText(a.path, b.path));
  }

  private folder(path: string, location: Location): void {
    if (path === this.skippedFolder) return;
    this.onVisit?.(location, true);
    const prefix = path === "" ? "" : `${path}/`;
    try {
      if (!this.visited) this.realFolders.push(location);
      else if (this.visited.has(identityOf(location))) return;
      this.visited?.add(identityOf(location));
      const entries = readdirSync(location, { withFileTypes: true });
      if (entries.some(({ name }) => name.includes("\ufffd"))) this.folderOfBytes(prefix, location);
      else this.folderOfText(prefix, location, entries);
    } catch (error) {
      if (path === "") throw notFound(`Cannot read the vault "${this.root}": ${causeOf(error)}.`);
      this.problems.add("unreadable", path, null, `folder not read: ${causeOf(error)}`);
    }
  }

  private folderOfText(prefix: string, location: Location, entries: Dirent[]): void {
    const names: string[] = [];
    for (const entry of entries) {
      const { name } = entry;
      if (isSkipped(name)) continue;
      if (entry.isFile()) names.push(name);
      else if (entry.isDirectory()) names.push(`${name}/`);
      else this.entry(prefix + name, name, join(location, name));
    }
    for (const name of names.sort()) {
      if (name.endsWith("/")) this.folder(prefix + name.slice(0, -1), join(location, name.slice(0, -1)));
      else this.files.push(this.make(prefix + name, name, join(location, name)));
    }
  }

  /** Lists a folder using raw bytes, because a name that is not valid UTF-8 cannot be opened through a string. */
  private folderOfBytes(prefix: string, location: Location): void {
    for (const listed of readdirSync(location, { encoding: "buffer" })) {
      const bytes = Buffer.from(listed);
      const isLegacy = !isUtf8(bytes);
      const name = (isLegacy ? repairUtf8(bytes).bytes : bytes).toString();
      if (isSkipped(name)) continue;
      if (isLegacy) this.problems.add("encoding", prefix + name, null, "the name is not UTF-8; read as Windows-1252");
      this.entry(prefix + name, name, join(location, isLegacy ? bytes : name));
    }
  }

  /** Visits an entry whose type is not known from the directory listing, such as a symbolic link. */
  private entry(path: string, name: string, location: Location): void {
    this.isInOrder = false;
    this.onVisit?.(location, false);
    try {
      const target = statSync(location);
      // A symlink must point to a file of its own kind. Otherwise an untrusted vault could expose any local file as a
      // note.
      const kind = target.isFile() ? readKindOf(name) : undefined;
      if (kind && kind !== readKindOf(realpathSync.native(location)))
        this.problems.add("unreadable", path, null, `skipped: a symbolic link to a file that is no ${kind}`);
      else if (target.isFile()) this.files.push(this.make(path, name, location));
      else if (lstatSync(location).isDirectory()) this.folder(path, location);
      else if (target.isDirectory()) {
        const containsRoot = pathBelow(realpathSync.native(location), realpathSync.native(this.root)) !== undefined;
        if (!containsRoot) this.linkedFolders.push({ path, location });
      } else if (isPageName(name))
        this.problems.add("unreadable", path, null, "skipped: a pipe, socket or device, not a file");
    } catch (error) {
      const cause = errorCode(error) === "ENOENT" ? "a symbolic link to nothing" : causeOf(error);
      this.problems.add("unreadable", path, null, `skipped: ${cause}`);
    }
  }
}

/** Lists every file under `root` once, sorted by path, skipping the subfolder `skippedFolder`. */
export function walk<File extends { path: string }>(
  root: string,
  problems: ProblemLog,
  make: FileMaker<File>,
  skippedFolder?: string,
  onVisit?: OnVisit,
): File[] {
  return new Walk(root, problems, make, skippedFolder, onVisit).run();
}

import { isUtf8 } from "node:buffer";
import { type Dirent, lstatSync, readdirSync, realpathSync, statSync } from "node:fs";
import { causeOf, errorCode, notFound } from "../common/errors.ts";
import { compareText } from "../common/text.ts";
import { repairUtf8 } from "./decode.ts";
import { isNoteName, pathBelow } from "./paths.ts";
import type { ProblemLog } from "./problems.ts";
import type { Location } from "./system.ts";

type Kind = Pick<Dirent, "isFile" | "isDirectory" | "isSymbolicLink">;

export type FileVisitor = (path: string, name: string, location: Location) => void;

const join = (folder: Location, name: Location): Location =>
  typeof folder === "string" && typeof name === "string"
    ? `${folder}/${name}`
    : Buffer.concat([folder, "/", name].map((part) => Buffer.from(part)));

const isSkipped = (name: string): boolean => name.startsWith(".") || name === "node_modules";

class Walk {
  /** Folders by device and inode, which tell when two paths lead to one. */
  private readonly visited = new Set<string>();
  private linkedFolders: { path: string; location: Location }[] = [];

  constructor(
    private readonly root: string,
    private readonly problems: ProblemLog,
    private readonly visit: FileVisitor,
  ) {}

  run(): void {
    this.folder("", this.root);
    // Links come last and in path order, so a folder keeps its real place, and otherwise always the same one.
    while (this.linkedFolders.length > 0) {
      const round = this.linkedFolders.sort((a, b) => compareText(a.path, b.path));
      this.linkedFolders = [];
      for (const { path, location } of round) this.folder(path, location);
    }
  }

  private folder(path: string, location: Location): void {
    const prefix = path === "" ? "" : `${path}/`;
    try {
      const { dev, ino } = statSync(location, { bigint: true });
      // Some network drives give every file the inode 0.
      const identity = ino === 0n ? realpathSync.native(location) : `${dev}:${ino}`;
      if (this.visited.has(identity)) return;
      this.visited.add(identity);
      const entries = readdirSync(location, { withFileTypes: true });
      if (entries.some(({ name }) => name.includes("\ufffd"))) this.folderOfBytes(prefix, location);
      else for (const entry of entries) this.entry(prefix, entry.name, join(location, entry.name), entry);
    } catch (error) {
      if (path === "") throw notFound(`Cannot read the vault "${this.root}": ${causeOf(error)}.`);
      this.problems.add("unreadable", path, null, `folder not read: ${causeOf(error)}`);
    }
  }

  /** A name that is not UTF-8 opens only by its bytes. */
  private folderOfBytes(prefix: string, location: Location): void {
    for (const listed of readdirSync(location, { encoding: "buffer" })) {
      const bytes = Buffer.from(listed);
      const isLegacy = !isUtf8(bytes);
      const name = (isLegacy ? repairUtf8(bytes).bytes : bytes).toString();
      const child = join(location, isLegacy ? bytes : name);
      const kind = lstatSync(child, { throwIfNoEntry: false });
      if (isLegacy && !isSkipped(name))
        this.problems.add("encoding", prefix + name, null, "the name is not UTF-8; read as Windows-1252");
      if (kind) this.entry(prefix, name, child, kind);
    }
  }

  private entry(prefix: string, name: string, location: Location, kind: Kind): void {
    if (isSkipped(name)) return;
    const path = prefix + name;
    if (kind.isFile()) this.visit(path, name, location);
    else if (kind.isDirectory()) this.folder(path, location);
    else this.otherEntry(path, name, location);
  }

  /** A symbolic link, a special file, or an entry whose kind the file system does not list. */
  private otherEntry(path: string, name: string, location: Location): void {
    try {
      const target = statSync(location);
      if (target.isFile()) this.visit(path, name, location);
      else if (target.isDirectory()) {
        const holdsRoot = pathBelow(realpathSync.native(location), realpathSync.native(this.root)) !== undefined;
        if (!holdsRoot) this.linkedFolders.push({ path, location });
      } else if (isNoteName(name))
        this.problems.add("unreadable", path, null, "skipped: a pipe, socket or device, not a file");
    } catch (error) {
      const cause = errorCode(error) === "ENOENT" ? "a symbolic link to nothing" : causeOf(error);
      this.problems.add("unreadable", path, null, `skipped: ${cause}`);
    }
  }
}

/** Visits every file of the vault once, in no particular order. */
export function walk(root: string, problems: ProblemLog, visit: FileVisitor): void {
  new Walk(root, problems, visit).run();
}

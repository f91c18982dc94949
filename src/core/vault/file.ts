import type { Stats } from "node:fs";
import { countBefore } from "../../common/collections.ts";
import { folderOf } from "../../common/paths.ts";
import { fold } from "../../common/text.ts";
import type { Link } from "../markdown/facts.ts";
import type { Site } from "../sites/index.ts";
import { Fingerprint } from "./fingerprint.ts";
import type { Reader } from "./read.ts";
import type { SavedBytes } from "./read-file.ts";
import { type Location, tryStat } from "./system.ts";

export interface FileStats {
  size: number;
  /** The modification time in milliseconds since the Unix epoch. */
  modified: number;
  created: number;
}

function fileStatsOf(stats: Stats | undefined): FileStats {
  const { size = 0, mtimeMs = 0, birthtimeMs = 0 } = stats ?? {};
  return { size, modified: Math.floor(mtimeMs), created: Math.floor(birthtimeMs || mtimeMs) };
}

/**
 * The base class for all files in a vault. A plain instance is an attachment: a link target whose content is not
 * parsed.
 */
export class VaultFile {
  /** The file's state on disk when this object was created. Set only in a vault that can be refreshed. */
  fingerprint: Fingerprint | undefined;
  private cachedStats: FileStats | undefined;
  private cachedFolder: string | undefined;
  private cachedFoldedName: string | undefined;
  private cachedFoldedPath: string | undefined;

  constructor(
    readonly path: string,
    readonly fileName: string,
    readonly location: Location,
    protected readonly reader: Reader,
    /**
     * The path from the Obsidian vault's root, as used in links. Differs from `path` when a subfolder of the vault was
     * opened.
     */
    readonly vaultPath = path,
  ) {}

  /** The name used in links: the file name, without `.md` for a note. */
  get name(): string {
    return this.fileName;
  }

  get foldedName(): string {
    this.cachedFoldedName ??= fold(this.name);
    return this.cachedFoldedName;
  }

  /** `vaultPath` normalized with `fold`, for case-insensitive comparison. */
  get foldedPath(): string {
    this.cachedFoldedPath ??= fold(this.vaultPath);
    return this.cachedFoldedPath;
  }

  get folder(): string {
    this.cachedFolder ??= folderOf(this.path);
    return this.cachedFolder;
  }

  /** The file extension in lowercase, without the dot. */
  get extension(): string {
    const dot = this.fileName.lastIndexOf(".");
    return dot < 0 ? "" : this.fileName.slice(dot + 1).toLowerCase();
  }

  /** The static site that this file belongs to, if any. */
  get site(): Site | undefined {
    return this.reader.dialectOf(this.path).site;
  }

  get stats(): FileStats {
    this.cachedStats ??= fileStatsOf(tryStat(this.location));
    return this.cachedStats;
  }

  recordStats(stats: Stats | undefined, checkedAt: number): void {
    this.fingerprint = new Fingerprint(stats, checkedAt);
    this.cachedStats = fileStatsOf(stats);
  }

  get links(): Link[] {
    return [];
  }

  /** Returns the file's text. The result is not cached. */
  text(): string {
    return this.reader.text(this);
  }

  /** Returns the file's raw bytes in chunks, with no size limit. Throws file system errors. */
  saved(): SavedBytes {
    return this.reader.savedBytes(this);
  }

  /** Maps a line number in `text()` to its line on disk, for messages. The two differ only in a redacted vault. */
  savedLine(line: number): number {
    return this.reader.redactions.get(this)?.savedLine(line) ?? line;
  }

  /**
   * The original text of partly redacted lines, available once the file has been read. Use it only to resolve links to
   * headings that contained a comment.
   */
  get cutLines(): ReadonlyMap<number, string> | undefined {
    return this.reader.redactions.get(this)?.cutLines;
  }
}

/** Finds the file with exactly this `vaultPath` by binary search. `files` must be sorted by `vaultPath`. */
export function fileWithPath(files: VaultFile[], vaultPath: string): VaultFile | undefined {
  const file = files[countBefore(files, (each) => each.vaultPath < vaultPath)];
  return file?.vaultPath === vaultPath ? file : undefined;
}

/**
 * Returns a file's links. With `--fields`, a link in an inline field has `key` set, as a link in a property always
 * does.
 */
export type LinksOf = (file: VaultFile) => Link[];

export const writtenLinksOf: LinksOf = (file) => file.links;

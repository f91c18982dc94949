import type { Stats } from "node:fs";
import { countBefore } from "../../common/collections.ts";
import { folderOf } from "../../common/paths.ts";
import { fold } from "../../common/text.ts";
import type { Link } from "../markdown/facts.ts";
import type { Site } from "../sites/index.ts";
import type { Reader } from "./read.ts";
import type { SavedBytes } from "./read-file.ts";
import { Stamp } from "./stamp.ts";
import { type Location, statOrNothing } from "./system.ts";

export interface FileStats {
  size: number;
  /** Milliseconds since 1970. */
  modified: number;
  created: number;
}

function fileStatsOf(stats: Stats | undefined): FileStats {
  const { size = 0, mtimeMs = 0, birthtimeMs = 0 } = stats ?? {};
  return { size, modified: Math.floor(mtimeMs), created: Math.floor(birthtimeMs || mtimeMs) };
}

/** Any file of a vault. As it is, an attachment: a link target that is never opened. */
export class VaultFile {
  /** Only in a vault that can be refreshed: the state of the file that its facts are of. */
  stamp: Stamp | undefined;
  private knownStats: FileStats | undefined;
  private knownFolder: string | undefined;
  private knownFoldedName: string | undefined;
  private knownFoldedPath: string | undefined;

  constructor(
    readonly path: string,
    readonly fileName: string,
    readonly location: Location,
    protected readonly reader: Reader,
    /** What links spell. It differs from `path` when a folder inside an Obsidian vault was opened. */
    readonly vaultPath = path,
  ) {}

  /** What a link to it spells: the file name, without `.md` for a note. */
  get name(): string {
    return this.fileName;
  }

  get foldedName(): string {
    this.knownFoldedName ??= fold(this.name);
    return this.knownFoldedName;
  }

  /** The folded `vaultPath`. */
  get foldedPath(): string {
    this.knownFoldedPath ??= fold(this.vaultPath);
    return this.knownFoldedPath;
  }

  get folder(): string {
    this.knownFolder ??= folderOf(this.path);
    return this.knownFolder;
  }

  /** In lower case, without the dot. */
  get extension(): string {
    const dot = this.fileName.lastIndexOf(".");
    return dot < 0 ? "" : this.fileName.slice(dot + 1).toLowerCase();
  }

  /** The site in whose folder it lies, or whose page it is. */
  get site(): Site | undefined {
    return this.reader.dialectOf(this.path).site;
  }

  get stats(): FileStats {
    this.knownStats ??= fileStatsOf(statOrNothing(this.location));
    return this.knownStats;
  }

  stampWith(stats: Stats | undefined, lookedAt: number): void {
    this.stamp = new Stamp(stats, lookedAt);
    this.knownStats = fileStatsOf(stats);
  }

  get links(): Link[] {
    return [];
  }

  /** Read afresh on each call. */
  text(): string {
    return this.reader.text(this);
  }

  /** The bytes as saved, however many. Throws what the system does. */
  saved(): SavedBytes {
    return this.reader.savedBytes(this);
  }

  /** For a message: where a line of `text` stands in the file. They differ in a redacted vault. */
  savedLine(line: number): number {
    return this.reader.redactions.get(this)?.savedLine(line) ?? line;
  }

  /** Only for following links, which name a heading with the words of its comment. Known once the text has been read. */
  get cutLines(): ReadonlyMap<number, string> | undefined {
    return this.reader.redactions.get(this)?.cutLines;
  }
}

/** Among files in the order of their `vaultPath`, the one where it is spelled exactly so. */
export function fileWithPath(files: VaultFile[], vaultPath: string): VaultFile | undefined {
  const file = files[countBefore(files, (each) => each.vaultPath < vaultPath)];
  return file?.vaultPath === vaultPath ? file : undefined;
}

/** A file's links. With `--fields`, one in an inline field has that field's key, as one in a property always has. */
export type LinksOf = (file: VaultFile) => Link[];

export const writtenLinksOf: LinksOf = (file) => file.links;

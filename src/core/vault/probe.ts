import { readdirSync, type Stats } from "node:fs";
import { relative, sep } from "node:path";
import { cached } from "../../common/collections.ts";
import type { Disk } from "../sites/index.ts";
import { Fingerprint } from "./fingerprint.ts";
import type { Reader } from "./read.ts";
import { tryStat } from "./system.ts";

export type EntryKind = "file" | "folder" | "nothing";

const kindOf = (stats: Stats | undefined): EntryKind =>
  stats?.isFile() ? "file" : stats?.isDirectory() ? "folder" : "nothing";

interface Read {
  fingerprint: Fingerprint;
  text: string;
}

/**
 * Handles all disk access outside the walk: marker files, settings, and link targets that were not listed. Paths are
 * absolute. Each result is cached, so that `isCurrent` can later check whether any of them changed.
 */
export class Probe implements Disk {
  private readonly kinds = new Map<string, EntryKind>();
  private readonly texts = new Map<string, Read>();

  constructor(
    readonly root: string,
    private readonly reader: Reader,
  ) {}

  kindOf(location: string): EntryKind {
    return cached(this.kinds, location, () => kindOf(tryStat(location)));
  }

  text(location: string): string {
    if (this.kindOf(location) !== "file") return "";
    const path = this.pathOf(location);
    const read = (): Read => ({
      fingerprint: Fingerprint.of(location),
      text: this.reader.settingsText({ path, location }),
    });
    return cached(this.texts, location, read).text;
  }

  /** Lists a folder's entry names. Returns an empty array if the folder is missing or unreadable. */
  namesIn(location: string): string[] {
    if (this.kindOf(location) !== "folder") return [];
    // Cache the names as one string joined by `/`, which no file name can contain.
    const read = (): Read => ({ fingerprint: Fingerprint.of(location), text: readdirSync(location).sort().join("/") });
    try {
      return cached(this.texts, location, read).text.split("/");
    } catch {
      return [];
    }
  }

  reportUnreadable(location: string, cause: string): void {
    this.reader.problems.add("unreadable", this.pathOf(location), null, cause);
  }

  private pathOf(location: string): string {
    return relative(this.root, location).replaceAll(sep, "/");
  }

  get locations(): string[] {
    return [...this.kinds.keys()];
  }

  /** True if every cached result still matches the disk. */
  isCurrent(): boolean {
    return [...this.kinds].every(([location, kind]) => {
      const stats = tryStat(location);
      return kindOf(stats) === kind && (this.texts.get(location)?.fingerprint.isCurrent(stats) ?? true);
    });
  }
}

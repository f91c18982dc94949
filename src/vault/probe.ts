import { readdirSync, type Stats } from "node:fs";
import { cached } from "../common/collections.ts";
import type { Reader } from "./read.ts";
import { Stamp } from "./stamp.ts";
import { statOrNothing } from "./system.ts";

export type EntryKind = "file" | "folder" | "nothing";

const kindOf = (stats: Stats | undefined): EntryKind =>
  stats?.isFile() ? "file" : stats?.isDirectory() ? "folder" : "nothing";

interface Read {
  stamp: Stamp;
  text: string;
}

/**
 * Every look at the disk apart from the walked files: markers, settings, and whatever a link names outside the walk.
 * Paths are absolute. Each is looked at once, so a vault's answers rest on its files and on these two maps.
 */
export class Probe {
  private readonly kinds = new Map<string, EntryKind>();
  private readonly texts = new Map<string, Read>();

  constructor(private readonly reader: Reader) {}

  kindOf(location: string): EntryKind {
    return cached(this.kinds, location, () => kindOf(statOrNothing(location)));
  }

  /** Empty if there is no such file. A problem in reading it is logged under `path`. */
  text(location: string, path: string): string {
    if (this.kindOf(location) !== "file") return "";
    const read = (): Read => ({ stamp: Stamp.of(location), text: this.reader.text({ path, location }) });
    return cached(this.texts, location, read).text;
  }

  /** None if there is no such folder, or it cannot be read. */
  namesIn(location: string): string[] {
    if (this.kindOf(location) !== "folder") return [];
    // No name holds a slash.
    const read = (): Read => ({ stamp: Stamp.of(location), text: readdirSync(location).sort().join("/") });
    try {
      return cached(this.texts, location, read).text.split("/");
    } catch {
      return [];
    }
  }

  get locations(): string[] {
    return [...this.kinds.keys()];
  }

  /** Whether each look would still see what it saw. */
  holds(): boolean {
    return [...this.kinds].every(([location, kind]) => {
      const stats = statOrNothing(location);
      return kindOf(stats) === kind && (this.texts.get(location)?.stamp.holds(stats) ?? true);
    });
  }
}

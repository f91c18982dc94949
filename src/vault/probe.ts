import { cached } from "../common/collections.ts";
import type { Reader } from "./read.ts";
import { statOrNothing } from "./system.ts";

export type EntryKind = "file" | "folder" | "nothing";

/**
 * Every look at the disk apart from the walked files: markers, settings, and whatever a link names outside the walk.
 * Paths are absolute. Each is looked at once, so a vault's answers rest on its files and on these two maps.
 */
export class Probe {
  private readonly kinds = new Map<string, EntryKind>();
  private readonly texts = new Map<string, string>();

  constructor(private readonly reader: Reader) {}

  kindOf(location: string): EntryKind {
    return cached(this.kinds, location, () => {
      const stats = statOrNothing(location);
      return stats?.isFile() ? "file" : stats?.isDirectory() ? "folder" : "nothing";
    });
  }

  /** Empty if there is no such file. A problem in reading it is logged under `path`. */
  text(location: string, path: string): string {
    if (this.kindOf(location) !== "file") return "";
    return cached(this.texts, location, () => this.reader.text({ path, location }));
  }
}

import type { Stats } from "node:fs";
import { type Location, tryStat } from "./system.ts";

/** The window in which two changes may get the same timestamp, for whole-second and for finer file systems. */
const COARSE_TICK_MS = 2100;
const FINE_TICK_MS = 30;

/**
 * A file's or folder's metadata at one moment. As in git's index, the file is unchanged if size, mtime, ctime and inode
 * match.
 */
export class Fingerprint {
  private readonly size: number;
  private readonly modified: number;
  private readonly changed: number;
  private readonly inode: number;
  /** True if the timestamps appear to have whole-second resolution. */
  readonly isCoarse: boolean;
  /** True if the file changed so shortly before the `stat` call that another change could have the same timestamps. */
  private readonly isTooNew: boolean;

  /** `checkedAt` must be a time taken just before `stats` was read. */
  constructor(stats: Stats | undefined, checkedAt: number) {
    this.size = stats?.size ?? -1;
    this.modified = stats?.mtimeMs ?? 0;
    this.changed = stats?.ctimeMs ?? 0;
    this.inode = stats?.ino ?? 0;
    this.isCoarse = stats !== undefined && this.changed % 1000 === 0;
    const tick = this.isCoarse ? COARSE_TICK_MS : FINE_TICK_MS;
    // Programs can set mtime to any value, so an mtime far in the future does not count as a recent change.
    this.isTooNew = this.changed > checkedAt - tick || Math.abs(this.modified - checkedAt) < tick;
  }

  static of(location: Location): Fingerprint {
    const checkedAt = Date.now();
    return new Fingerprint(tryStat(location), checkedAt);
  }

  matches(stats: Stats | undefined): boolean {
    if (!stats) return this.size < 0;
    return (
      stats.ctimeMs === this.changed &&
      stats.mtimeMs === this.modified &&
      stats.size === this.size &&
      stats.ino === this.inode
    );
  }

  /** True if the file is certainly unchanged since this fingerprint was taken. */
  isCurrent(stats: Stats | undefined): boolean {
    return !this.isTooNew && this.matches(stats);
  }
}

import type { Stats } from "node:fs";
import { type Location, statOrNothing } from "./system.ts";

/** How long after a change a second one may still get the same times: where they count whole seconds, and elsewhere. */
const COARSE_TICK_MS = 2100;
const FINE_TICK_MS = 30;

/** What one look at a file or folder saw. As in git's index, it is unchanged while size, both times and inode are. */
export class Stamp {
  private readonly size: number;
  private readonly modified: number;
  private readonly changed: number;
  private readonly inode: number;
  /** Its times count whole seconds. */
  readonly isCoarse: boolean;
  /** It changed so shortly before the look that a further change might not show. */
  private readonly isTooNew: boolean;

  /** `lookedAt` is a time from just before the look. */
  constructor(stats: Stats | undefined, lookedAt: number) {
    this.size = stats?.size ?? -1;
    this.modified = stats?.mtimeMs ?? 0;
    this.changed = stats?.ctimeMs ?? 0;
    this.inode = stats?.ino ?? 0;
    this.isCoarse = stats !== undefined && this.changed % 1000 === 0;
    const tick = this.isCoarse ? COARSE_TICK_MS : FINE_TICK_MS;
    // A program can set the time of modification to anything, so one in the future says nothing.
    this.isTooNew = this.changed > lookedAt - tick || Math.abs(this.modified - lookedAt) < tick;
  }

  static of(location: Location): Stamp {
    const lookedAt = Date.now();
    return new Stamp(statOrNothing(location), lookedAt);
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

  /** Whether what was read after the look is sure to be there still. */
  holds(stats: Stats | undefined): boolean {
    return !this.isTooNew && this.matches(stats);
  }
}

import { allocate } from "../bytes";

/** The number of open brackets to track. Older ones are dropped, which bounds memory use on a long run of `[`. */
const MAX_OPEN = 32;

/** A ring buffer of open brackets. Each entry is `position * 2`, plus 1 for an image. */
const ring = allocate(MAX_OPEN * 4);

function slot(depth: i32): i32 {
  return ring + (depth % MAX_OPEN) * 4;
}

/** A stack of the block's unclosed `[` and `![`. After `pop`, `position` and `isImage` describe the popped bracket. */
class OpenBrackets {
  position: i32 = 0;
  isImage: bool = false;
  private depth: i32 = 0;
  private floor: i32 = 0;
  private inactiveBelow: i32 = 0;

  clear(): void {
    this.depth = 0;
    this.floor = 0;
    this.inactiveBelow = 0;
  }

  get isEmpty(): bool {
    return this.depth === this.floor;
  }

  push(position: i32, isImage: bool): void {
    store<i32>(slot(this.depth++), position * 2 + (isImage ? 1 : 0));
    if (this.depth - this.floor > MAX_OPEN) this.floor++;
  }

  /** Pops the most recent bracket. Returns true if it can still start a link. */
  pop(): bool {
    const entry = load<i32>(slot(--this.depth));
    this.position = entry >> 1;
    this.isImage = (entry & 1) === 1;
    const isActive = this.isImage || this.depth >= this.inactiveBelow;
    this.inactiveBelow = min(this.inactiveBelow, this.depth);
    return isActive;
  }

  /** Marks every open `[` as plain text. Called after a link is found, because links cannot nest. */
  deactivate(): void {
    this.inactiveBelow = this.depth;
  }
}

export const brackets = new OpenBrackets();

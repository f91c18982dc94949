import { allocate } from "../bytes";

/** Older openers are forgotten, which bounds the memory that a line of `[` takes. */
const MAX_OPEN = 32;

/** Each entry is a position, times two, plus one for an image. */
const ring = allocate(MAX_OPEN * 4);

function slot(depth: i32): i32 {
  return ring + (depth % MAX_OPEN) * 4;
}

/** The `[` and `![` of a block that still wait for their `]`. After `pop`, the fields describe the one taken. */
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

  /** Takes the latest opener, and tells whether it can still begin a link. */
  pop(): bool {
    const entry = load<i32>(slot(--this.depth));
    this.position = entry >> 1;
    this.isImage = (entry & 1) === 1;
    const isActive = this.isImage || this.depth >= this.inactiveBelow;
    this.inactiveBelow = min(this.inactiveBelow, this.depth);
    return isActive;
  }

  /** A link cannot hold a link, so the `[` still open around one are plain text. */
  deactivate(): void {
    this.inactiveBelow = this.depth;
  }
}

export const brackets = new OpenBrackets();

/** Older openers are forgotten, which bounds the memory that a line of `[` takes. */
const MAX_OPEN = 32;

/** The `[` and `![` of a block that still wait for their `]`. After `pop`, the fields describe the one taken. */
export class OpenBrackets {
  position = 0;
  isImage = false;
  /** How many tags and links had been found before it, which is where its own belong. */
  tagCount = 0;
  linkCount = 0;
  private readonly ring = new Int32Array(MAX_OPEN * 4);
  private depth = 0;
  private floor = 0;
  private inactiveBelow = 0;

  clear(): void {
    this.depth = 0;
    this.floor = 0;
    this.inactiveBelow = 0;
  }

  push(position: number, isImage: boolean, tagCount: number, linkCount: number): void {
    const slot = (this.depth++ % MAX_OPEN) * 4;
    this.ring[slot] = position;
    this.ring[slot + 1] = isImage ? 1 : 0;
    this.ring[slot + 2] = tagCount;
    this.ring[slot + 3] = linkCount;
    if (this.depth - this.floor > MAX_OPEN) this.floor++;
  }

  /** Takes the latest opener, and tells whether it can still begin a link. */
  pop(): boolean {
    if (this.depth === this.floor) return false;
    const slot = (--this.depth % MAX_OPEN) * 4;
    this.position = this.ring[slot] ?? 0;
    this.isImage = this.ring[slot + 1] === 1;
    this.tagCount = this.ring[slot + 2] ?? 0;
    this.linkCount = this.ring[slot + 3] ?? 0;
    const isActive = this.isImage || this.depth >= this.inactiveBelow;
    this.inactiveBelow = Math.min(this.inactiveBelow, this.depth);
    return isActive;
  }

  /** A link cannot hold a link, so the `[` still open around one are plain text. */
  deactivate(): void {
    this.inactiveBelow = this.depth;
  }
}

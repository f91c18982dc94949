/**
 * A counter keyed by 32-bit hashes. A vault has hundreds of thousands of keys, for which a `Map` is several times
 * slower.
 */
export class HashCounts {
  /**
   * Open-addressing table of (hash, count) pairs. A count of 0 marks a free slot, and at least half the slots stay
   * free.
   */
  private slots = new Int32Array(1 << 12);
  private size = 0;

  get(hash: number): number {
    return this.slots[this.slotOf(hash) + 1] ?? 0;
  }

  /** Adds to the count for `hash`. `amount` must be positive. */
  add(hash: number, amount: number): void {
    const { slots } = this;
    const slot = this.slotOf(hash);
    const count = slots[slot + 1] ?? 0;
    slots[slot] = hash;
    slots[slot + 1] = count + amount;
    if (count === 0 && ++this.size * 4 > slots.length) this.grow();
  }

  private slotOf(hash: number): number {
    const { slots } = this;
    const mask = slots.length - 2;
    let slot = hash & mask;
    while (slots[slot + 1] !== 0 && slots[slot] !== hash) slot = (slot + 2) & mask;
    return slot;
  }

  private grow(): void {
    const old = this.slots;
    this.slots = new Int32Array(old.length * 4);
    this.size = 0;
    for (let slot = 0; slot < old.length; slot += 2)
      if (old[slot + 1] !== 0) this.add(old[slot] ?? 0, old[slot + 1] ?? 0);
  }
}

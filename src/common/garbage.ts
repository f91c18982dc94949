/**
 * No collection is forced while memory use is below CEILING_BYTES. Above that, one is forced each time memory use has
 * grown by STEP_BYTES.
 */
const CEILING_BYTES = 600 << 20;
const STEP_BYTES = 64 << 20;

declare const Bun: { gc(isSynchronous: boolean): void } | undefined;

let afterLast = 0;

/**
 * Forces a garbage collection under Bun if memory use is high. Bun otherwise lets its heap double between collections,
 * which wastes hundreds of MiB on a large vault.
 */
export function collectGarbage(ceilingBytes = CEILING_BYTES): void {
  if (typeof Bun === "undefined") return;
  const used = process.memoryUsage.rss();
  afterLast = Math.min(afterLast, used);
  if (used < ceilingBytes || used - afterLast < STEP_BYTES) return;
  Bun.gc(true);
  afterLast = process.memoryUsage.rss();
}

/**
 * Memory use below the ceiling is left alone. Above it, garbage is collected each time memory has grown by the step.
 */
const CEILING_BYTES = 600 << 20;
const STEP_BYTES = 64 << 20;

declare const Bun: { gc(isSynchronous: boolean): void } | undefined;

let afterLast = 0;

/**
 * Forces a garbage collection under Bun, which otherwise lets its heap double. That is hundreds of MiB on a large
 * vault.
 */
export function collectGarbage(ceilingBytes = CEILING_BYTES): void {
  if (typeof Bun === "undefined") return;
  const used = process.memoryUsage.rss();
  afterLast = Math.min(afterLast, used);
  if (used < ceilingBytes || used - afterLast < STEP_BYTES) return;
  Bun.gc(true);
  afterLast = process.memoryUsage.rss();
}

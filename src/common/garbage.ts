/** Below this, garbage does no harm. Above it, a collection is worth its time once memory has grown by the step. */
const CEILING_BYTES = 600 << 20;
const STEP_BYTES = 64 << 20;

declare const Bun: { gc(isSynchronous: boolean): void } | undefined;

let afterLast = 0;

/** Bun lets its heap double before it collects, which on a large vault is hundreds of MiB. Node needs no such help. */
export function collectGarbage(ceilingBytes = CEILING_BYTES): void {
  if (typeof Bun === "undefined") return;
  const used = process.memoryUsage.rss();
  afterLast = Math.min(afterLast, used);
  if (used < ceilingBytes || used - afterLast < STEP_BYTES) return;
  Bun.gc(true);
  afterLast = process.memoryUsage.rss();
}

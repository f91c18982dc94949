// The limits on work that the languages in this folder share. Each has a folder of its own, from a text to its result.
import { usageError } from "../common/errors.ts";
import { MAX_EXPRESSION_STEPS, MAX_NESTING, MAX_VALUE_SIZE } from "../common/limits.ts";
import { countOf } from "../common/text.ts";

interface Extent {
  size: number;
  depth: number;
}

/** How a language sees one of its values: as the size of a plain one, or as the list or map that holds its parts. */
type Measure<Value> = (value: Value) => number | Value[] | Map<string, Value>;

export function requireSize(size: number): void {
  if (size > MAX_VALUE_SIZE)
    throw usageError(
      `An expression builds a value over the limit of ${countOf(MAX_VALUE_SIZE, "character")} or items.`,
    );
}

/** Keeps one evaluation within the limits. Passing one ends the run, since every other file would pass it too. */
export class Budget<Value> {
  private steps = 0;
  /** Lists share their parts, so `[acc, acc]` doubles in size at no cost unless the parts are counted in full. */
  private readonly extents = new WeakMap<object, Extent>();

  constructor(private readonly measure: Measure<Value>) {}

  reset(): void {
    this.steps = 0;
  }

  spend(steps: number): void {
    this.steps += steps;
    if (this.steps > MAX_EXPRESSION_STEPS)
      throw usageError(
        `An expression takes more than the limit of ${countOf(MAX_EXPRESSION_STEPS, "step")} for one file.`,
      );
  }

  /** Returns a value that an expression has built, if it is within the limits. */
  admit(value: Value): Value {
    if (value === null || typeof value === "number" || typeof value === "boolean") return value;
    const { size, depth } = typeof value === "string" ? { size: value.length, depth: 0 } : this.extentOf(value);
    requireSize(size);
    if (depth > MAX_NESTING)
      throw usageError(`An expression builds a value nested deeper than the limit of ${MAX_NESTING} levels.`);
    // Text is copied in bulk, far faster than list items are visited.
    this.spend(Array.isArray(value) ? value.length : size >> 5);
    return value;
  }

  sizeOf(value: Value): number {
    return this.extentOf(value).size;
  }

  private extentOf(value: Value): Extent {
    const parts = this.measure(value);
    if (typeof parts === "number") return { size: parts, depth: 0 };
    const known = this.extents.get(parts);
    if (known) return known;
    const extent = { size: 0, depth: 1 };
    for (const item of parts.values()) {
      const { size, depth } = this.extentOf(item);
      extent.size += size || 1;
      extent.depth = Math.max(extent.depth, depth + 1);
    }
    this.extents.set(parts, extent);
    return extent;
  }
}

/** Replaces within the limit on size, which is checked before the text is built. */
export function replaceWithin(text: string, pattern: string | RegExp, replacement: string): string {
  if (typeof pattern === "string") {
    const pieces = text.split(pattern);
    requireSize((pieces.length - 1) * replacement.length);
    return pieces.join(replacement);
  }
  // `$1` copies a part of each match; `$'` copies the rest each time.
  const matches = pattern.global ? (text.match(pattern)?.length ?? 0) : 1;
  const copies = (replacement.match(/\$[&\d<]/g)?.length ?? 0) + matches * (replacement.match(/\$['`]/g)?.length ?? 0);
  requireSize(Math.max(matches * replacement.length, copies * text.length));
  pattern.lastIndex = 0;
  return text.replace(pattern, replacement);
}

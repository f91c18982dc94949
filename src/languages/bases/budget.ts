import { usageError } from "../../common/errors.ts";
import { MAX_EXPRESSION_STEPS, MAX_NESTING, MAX_VALUE_SIZE } from "../../common/limits.ts";
import { countOf } from "../../common/text.ts";
import { Drawing, LinkValue, type Value } from "./values.ts";

interface Extent {
  size: number;
  depth: number;
}

export function requireSize(size: number): void {
  if (size > MAX_VALUE_SIZE)
    throw usageError(
      `An expression builds a value over the limit of ${countOf(MAX_VALUE_SIZE, "character")} or items.`,
    );
}

/** Keeps one evaluation within the limits. Passing one ends the run, since every other file would pass it too. */
export class Budget {
  private steps = 0;
  /** Lists share their parts, so `[acc, acc]` doubles in size at no cost unless the parts are counted in full. */
  private readonly extents = new WeakMap<object, Extent>();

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
    const { size, depth } = this.extentOf(value);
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
    if (typeof value === "string") return { size: value.length || 1, depth: 0 };
    if (value instanceof Drawing) return this.extentOf(value.text);
    if (value instanceof LinkValue) return { size: value.address.length + (value.display?.length ?? 0), depth: 0 };
    if (!Array.isArray(value) && !(value instanceof Map)) return { size: 1, depth: 0 };
    const known = this.extents.get(value);
    if (known) return known;
    const extent = { size: 0, depth: 1 };
    for (const item of value.values()) {
      const { size, depth } = this.extentOf(item);
      extent.size += size || 1;
      extent.depth = Math.max(extent.depth, depth + 1);
    }
    this.extents.set(value, extent);
    return extent;
  }
}

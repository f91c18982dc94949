// Limits on the steps, value size and nesting depth of an evaluation, shared by Dataview and Bases.

import { usageError } from "../../common/errors.ts";
import {
  MAX_EXPRESSION_STEPS,
  MAX_FORMAT_LENGTH,
  MAX_KEPT_STEPS,
  MAX_NESTING,
  MAX_RESULT_SIZE,
  MAX_VALUE_SIZE,
} from "../../common/limits.ts";
import { countOf } from "../../common/text.ts";
import { checkTime, runningClock } from "./clock.ts";
import { withPattern } from "./patterns.ts";

interface Extent {
  size: number;
  depth: number;
}

/** Returns the size of a scalar value, or the list or map of a compound value's children. */
type Measure<Value> = (value: Value) => number | Value[] | Map<string, Value>;

/**
 * `keep` ignores a value that was built in at most this many steps. Such a value is so small that it adds little to the
 * memory that its row already takes.
 */
const SMALL_STEPS = 8;

export function requireSize(size: number): void {
  if (size > MAX_VALUE_SIZE)
    throw usageError(
      `An expression builds a value over the limit of ${countOf(MAX_VALUE_SIZE, "character")} or items.`,
    );
}

/** Returns a date or duration format. Throws if it is too long, since each of its tokens can cost a call to `Intl`. */
export function requireFormat(format: string): string {
  if (format.length <= MAX_FORMAT_LENGTH) return format;
  throw usageError(`A format is over the limit of ${countOf(MAX_FORMAT_LENGTH, "character")}.`);
}

/**
 * Returns a function that adds up the size of a result as it is printed, and throws past the limit. Many rows can refer
 * to one long value, so the printed result can be far larger than the values in memory. Only queries in notes are
 * limited, not those typed on the command line.
 */
export function resultMeter(): (size: number) => void {
  let total = 0;
  return (size) => {
    checkTime();
    total += size;
    if (total > MAX_RESULT_SIZE && runningClock())
      throw usageError(`The result is over the limit of ${countOf(MAX_RESULT_SIZE, "character")}.`);
  };
}

/**
 * Enforces the step, size and depth limits while an expression is evaluated for one file. Exceeding a limit aborts the
 * whole query, since other files would likely exceed it too.
 */
export class Budget<Value> {
  private steps = 0;
  private keptSteps = 0;
  /**
   * Caches the full size of each list and map. A child that appears twice counts twice. Otherwise a `reduce` that
   * returns `[acc, acc]` could double its printed size at every step without reaching the limit.
   */
  private readonly extents = new WeakMap<object, Extent>();

  constructor(private readonly measure: Measure<Value>) {}

  reset(): void {
    checkTime();
    this.steps = 0;
  }

  spend(steps: number): void {
    checkTime();
    this.steps += steps;
    if (this.steps > MAX_EXPRESSION_STEPS)
      throw usageError(
        `An expression takes more than the limit of ${countOf(MAX_EXPRESSION_STEPS, "step")} for one file.`,
      );
  }

  /** Charges a newly built value to the budget and returns it. Throws if it exceeds a limit. */
  admit(value: Value): Value {
    checkTime();
    if (value === null || typeof value === "number" || typeof value === "boolean") return value;
    const { size, depth } = typeof value === "string" ? { size: value.length, depth: 0 } : this.extentOf(value);
    requireSize(size);
    if (depth > MAX_NESTING)
      throw usageError(`An expression builds a value nested deeper than the limit of ${MAX_NESTING} levels.`);
    // Text costs one step per 32 characters, because copying it is far faster than visiting list items.
    this.spend(Array.isArray(value) ? value.length : size >> 5);
    return value;
  }

  /**
   * Adds an evaluation's result to the total memory that the query holds, and returns it. Only newly built data should
   * count, not data shared with the notes, so the charge is the result's size or the steps taken, whichever is less.
   */
  keep(value: Value): Value {
    if (this.steps > SMALL_STEPS) this.keptSteps += Math.min(this.steps, this.sizeOf(value));
    if (this.keptSteps > MAX_KEPT_STEPS)
      throw usageError(
        `The values that a query builds are together over the limit of ${countOf(MAX_KEPT_STEPS, "item")}, or 32 times as many characters.`,
      );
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

/** Replaces `pattern` in `text`. Throws before building the result if it could exceed the size limit. */
export function replaceWithin(text: string, pattern: string | RegExp, replacement: string): string {
  if (typeof pattern === "string") {
    const pieces = text.split(pattern);
    requireSize((pieces.length - 1) * replacement.length);
    return pieces.join(replacement);
  }
  return withPattern(pattern, text, () => {
    // Estimate the result's size: each `$1` can add up to one copy of the text in total, and each `$'` one per match.
    const matches = pattern.global ? (text.match(pattern)?.length ?? 0) : 1;
    const copies =
      (replacement.match(/\$[&\d<]/g)?.length ?? 0) + matches * (replacement.match(/\$['`]/g)?.length ?? 0);
    requireSize(Math.max(matches * replacement.length, copies * text.length));
    pattern.lastIndex = 0;
    return text.replace(pattern, replacement);
  });
}

import { compareText, numberIn } from "../../common/text.ts";
import { asDate } from "../../core/facts/dates.ts";
import { soleWikilink } from "../../core/markdown/links.ts";
import { VaultFile } from "../../core/vault/file.ts";
import { checkTime } from "../limits/clock.ts";
import { DateValue, Duration } from "./time.ts";
import { LinkValue, toJson, toText, typeOf, type Value } from "./values.ts";

/** Converts a value to a number for arithmetic and comparisons. Returns undefined if it cannot be converted. */
export function numberOf(value: Value): number | undefined {
  if (typeof value === "number") return value;
  if (typeof value === "boolean") return Number(value);
  if (typeof value === "string") return numberIn(value.trim());
  if (value instanceof DateValue) return value.time;
  return value instanceof Duration ? value.as("milliseconds") : undefined;
}

/**
 * Converts `value` to a number for comparing it with `beside`. If `beside` is a date or a duration, a string is parsed
 * as that type.
 */
function measure(value: Value, beside: Value): number | undefined {
  if (typeof value !== "string") return numberOf(value);
  if (beside instanceof DateValue) return asDate(value)?.time;
  return (beside instanceof Duration ? Duration.parse(value)?.as("milliseconds") : undefined) ?? numberOf(value);
}

/** Compares two values like a sort comparator. Returns undefined if they are not comparable. */
export function order(a: Value, b: Value): number | undefined {
  if (typeof a === "string" && typeof b === "string") return compareText(a, b);
  const [left, right] = [measure(a, b), measure(b, a)];
  return left === undefined || right === undefined || Number.isNaN(left - right) ? undefined : left - right;
}

function linkEquals(link: LinkValue, other: Value): boolean {
  if (other instanceof VaultFile) return link.file === other;
  if (other instanceof LinkValue)
    return link.file || other.file ? link.file === other.file : link.address === other.address;
  return typeof other === "string" && (link.address === (soleWikilink(other) ?? other) || link.toString() === other);
}

export function equals(a: Value, b: Value): boolean {
  checkTime();
  if (a === b) return true;
  if (a === null || b === null || (typeof a !== "object" && typeof a === typeof b)) return false;
  if (Array.isArray(a) || Array.isArray(b)) {
    // A one-item list equals its item, because Obsidian may store a single value as a list.
    const [left, right] = [Array.isArray(a) ? a : [a], Array.isArray(b) ? b : [b]];
    return left.length === right.length && left.every((item, index) => equals(item, right[index] ?? null));
  }
  if (a instanceof LinkValue) return linkEquals(a, b);
  if (b instanceof LinkValue) return linkEquals(b, a);
  if (a instanceof Map && b instanceof Map)
    return a.size === b.size && [...a].every(([key, item]) => b.has(key) && equals(item, b.get(key) ?? null));
  const sign = order(a, b);
  return sign === undefined ? typeOf(a) === typeOf(b) && toText(a) === toText(b) : sign === 0;
}

/** Returns a string key that is identical for identical values. Used by `unique()` and for grouping. */
export function identityOf(value: Value): string {
  if (Array.isArray(value)) return `[${value.map((item) => `${identityOf(item)}\0`).join("")}]`;
  if (value instanceof LinkValue) return value.file ? identityOf(value.file) : `link:${value.address}`;
  const isMeasured = value instanceof DateValue || value instanceof Duration;
  return `${typeOf(value)}:${isMeasured ? numberOf(value) : JSON.stringify(toJson(value))}`;
}

import type { DateTime, Duration } from "luxon";
import { collation, compareText } from "../../common/text.ts";
import { checkTime } from "../limits/clock.ts";
import type { Environment } from "./environment.ts";
import { FileLink } from "./link.ts";
import { LOCALE } from "./time.ts";
import { type Fields, is, typeOf, type Value } from "./values.ts";

type Comparer = Pick<Environment, "budget" | "fullPath">;

export const collate = collation(LOCALE);

/**
 * Returns a comparer that does not resolve link paths, which is how Dataview compares links inside lists and objects.
 */
export const withoutResolving = ({ budget }: Comparer): Comparer => ({ budget, fullPath: (path) => path });

function compareLinks(a: FileLink, b: FileLink, { fullPath }: Comparer): number {
  return (
    collate(fullPath(a.path), fullPath(b.path)) ||
    compareText(a.type, b.type) ||
    collate(a.subpath ?? "", b.subpath ?? "")
  );
}

/**
 * Compares dates or durations like Dataview, where values of equal length can still be unequal. `1 day` and `24 hours`
 * each compare greater than the other, and so do two dates for the same instant in different time zones.
 */
const compareTimes = (a: DateTime | Duration, b: DateTime | Duration, isSame: boolean): number =>
  a.toMillis() < b.toMillis() ? -1 : isSame ? 0 : 1;

function compareLists(a: Value[], b: Value[], comparer: Comparer): number {
  const length = Math.min(a.length, b.length);
  comparer.budget.spend(length);
  for (let index = 0; index < length; index++) {
    const order = compare(a[index] ?? null, b[index] ?? null, comparer);
    if (order !== 0) return order;
  }
  return a.length - b.length;
}

function compareObjects(a: Fields, b: Fields, comparer: Comparer): number {
  const keys = [...a.keys()].sort();
  let order = compareLists(keys, [...b.keys()].sort(), comparer);
  for (const key of keys) order ||= compare(a.get(key) ?? null, b.get(key) ?? null, comparer);
  return order;
}

/** Compares any two values. Null sorts first, and values of different types sort by type name. */
export function compare(a: Value, b: Value, comparer: Comparer): number {
  if (a === b) return 0;
  checkTime();
  if (typeof a === "string" && typeof b === "string") return collate(a, b);
  if (a === null || b === null) return a === null ? -1 : 1;
  const byType = compareText(typeOf(a), typeOf(b));
  if (byType !== 0) return byType;
  if (typeof a === "number" || typeof a === "boolean") return Number(a) < Number(b) ? -1 : 1;
  if (a instanceof FileLink && b instanceof FileLink) return compareLinks(a, b, comparer);
  if (Array.isArray(a) && Array.isArray(b)) return compareLists(a, b, withoutResolving(comparer));
  if (is("date", a) && is("date", b)) return compareTimes(a, b, a.equals(b));
  if (is("duration", a) && is("duration", b)) return compareTimes(a, b, a.equals(b));
  return is("object", a) && is("object", b) ? compareObjects(a, b, withoutResolving(comparer)) : 0;
}

const PLAIN_TEXT = /^[ -~]*$/;

/**
 * A fast test for inequality: true if both values are printable ASCII strings and differ. Other strings may differ in
 * their code points and still be equal, as the two Unicode forms of `é` are.
 */
const plainlyDiffer = (a: Value | undefined, b: Value | undefined): boolean =>
  typeof a === "string" && typeof b === "string" && a !== b && PLAIN_TEXT.test(a) && PLAIN_TEXT.test(b);

export function equals(a: Value, b: Value, comparer: Comparer): boolean {
  checkTime();
  if (plainlyDiffer(a, b)) return false;
  // Fast path for the common `file = this.file`: if the paths differ, the objects differ, and neither note has to be
  // read.
  if (is("object", a) && is("object", b) && plainlyDiffer(a.get("path"), b.get("path"))) return false;
  return compare(a, b, comparer) === 0;
}

import type { DateTime, Duration } from "luxon";
import type { Environment } from "./environment.ts";
import { FileLink } from "./link.ts";
import { Failure, is, typeOf, type Value } from "./values.ts";

const UNITS = ["year", "month", "day", "hour", "minute", "second", "millisecond"] as const;

function partOfDate(date: DateTime, key: string): Value {
  if (key === "weekyear") return date.weekNumber;
  if (key === "week") return Math.floor(date.day / 7) + 1;
  if (key === "weekday") return date.weekday;
  const unit = UNITS.find((each) => each === key);
  return unit ? date[unit] : null;
}

/**
 * Returns the duration's total length in the unit `key`, or null for an unknown unit. `day` and `days` both work, but
 * `week` must be plural.
 */
function partOfDuration(duration: Duration, key: string): Value {
  const unit = key === "weeks" ? key : UNITS.find((each) => each === key || `${each}s` === key);
  return unit ? duration.as(unit) : null;
}

/** Looks up a member of a value. Returns undefined if the key's type is invalid for that value. */
function lookUp(subject: Value, key: string | number, env: Environment): Value | undefined {
  if (typeof key === "number") {
    if (Array.isArray(subject) || typeof subject === "string") return subject[key] ?? null;
    return typeof subject !== "object" || subject === null ? null : undefined;
  }
  if (typeof subject === "string") return undefined;
  if (is("object", subject)) return subject.get(key) ?? null;
  if (subject instanceof FileLink) return env.pageAt(subject.path)?.get(key) ?? null;
  if (is("date", subject)) return partOfDate(subject, key);
  if (is("duration", subject)) return partOfDuration(subject, key);
  if (!Array.isArray(subject)) return null;
  // A key on a list maps over its items: `rows.file` is each row's `file`. Items that cannot have named fields, such as
  // strings, are skipped.
  env.budget.spend(subject.length);
  return subject.map((item) => lookUp(item, key, env)).filter((member) => member !== undefined);
}

/** Evaluates `subject[key]` or `subject.key`. */
export function memberOf(subject: Value, key: Value, env: Environment): Value {
  if (key === null) return null;
  const member = typeof key === "string" || typeof key === "number" ? lookUp(subject, key, env) : undefined;
  if (member !== undefined) return member;
  if (typeof key === "string") throw new Failure(`A text has no field "${key}".`);
  throw new Failure(`Cannot look up ${typeOf(subject)}[${typeOf(key)}].`);
}

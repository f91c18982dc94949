import type { DateTime, Duration } from "luxon";
import { usageError } from "../../common/errors.ts";
import { countOf } from "../../common/text.ts";
import { FileLink } from "./link.ts";

export type Value =
  null | boolean | number | string | DateTime | Duration | FileLink | WebLink | Lambda | Fields | Value[];

/** A Dataview object. It is not a plain JavaScript object, so that a query cannot reach prototypes or globals. */
export interface Fields {
  /** Returns undefined for a missing key, and null for a key whose value is null. */
  get(key: string): Value | undefined;
  keys(): Iterable<string>;
  /**
   * For a list item, the number of items that printing it would produce, including descendants. Used to reject huge
   * output early.
   */
  readonly itemCount?: number;
  /** The underlying object, if this one overlays fields on another. */
  readonly below?: Fields;
}

export class WebLink {
  constructor(
    readonly url: string,
    readonly display: string,
  ) {}
}

export type Lambda = (...args: Value[]) => Value;

/**
 * Thrown when an expression fails for one row. It does not extend `Error`, because a query may throw thousands and
 * stack traces are slow.
 */
export class Failure {
  constructor(
    readonly cause: string,
    /** The offset in the query, set by the innermost expression that has a position. */
    public at?: number,
  ) {}
}

/** Overlays one field on an object. Used for the field that FLATTEN adds, and for lambda parameters. */
export class Binding implements Fields {
  constructor(
    private readonly name: string,
    private readonly value: Value,
    readonly below: Fields,
  ) {}

  get(key: string): Value | undefined {
    return key === this.name ? this.value : this.below.get(key);
  }

  keys(): Iterable<string> {
    return new Set(this.below.keys()).add(this.name);
  }
}

/** Overlays a script's changes on the fields of a page or list item. */
export class Overlay implements Fields {
  constructor(
    readonly changes: Map<string, Value>,
    readonly below: Fields,
  ) {}

  get(key: string): Value | undefined {
    return this.changes.has(key) ? this.changes.get(key) : this.below.get(key);
  }

  keys(): Iterable<string> {
    return new Set([...this.below.keys(), ...this.changes.keys()]);
  }
}

export interface Types {
  null: null;
  boolean: boolean;
  number: number;
  string: string;
  date: DateTime;
  duration: Duration;
  link: FileLink;
  widget: WebLink;
  function: Lambda;
  object: Fields;
  array: Value[];
}

export function typeOf(value: Value): keyof Types {
  if (value === null) return "null";
  if (typeof value === "string") return "string";
  if (typeof value === "number") return "number";
  if (typeof value === "boolean") return "boolean";
  if (typeof value === "function") return "function";
  if (Array.isArray(value)) return "array";
  if (value instanceof FileLink) return "link";
  if (value instanceof WebLink) return "widget";
  // Check Luxon's marker properties instead of using `instanceof`, to avoid loading Luxon.
  return "isLuxonDateTime" in value ? "date" : "isLuxonDuration" in value ? "duration" : "object";
}

export const is = <Type extends keyof Types>(type: Type, value: Value | undefined): value is Types[Type] =>
  value !== undefined && typeOf(value) === type;

/** Returns an object's entries in Dataview's order, with integer keys first. */
export function entriesOf(object: Fields): [string, Value][] {
  const keys = [...object.keys()];
  const numbered = keys.filter((key) => /^(?:0|[1-9]\d{0,8})$/.test(key)).sort((a, b) => Number(a) - Number(b));
  return [...new Set([...numbered, ...keys])].map((key) => [key, object.get(key) ?? null]);
}

const MAX_PRINTED_ITEMS = 100_000;

/**
 * Like `entriesOf`, but throws at once for a list item with too many descendants. Printing it would take seconds before
 * hitting the size limit.
 */
export function entriesToPrint(object: Fields): [string, Value][] {
  if ((object.itemCount ?? 0) > MAX_PRINTED_ITEMS)
    throw usageError(
      `A list item is over the limit of ${countOf(MAX_PRINTED_ITEMS, "item")} when it is printed with its children and subtasks. Ask for one field of it, such as its text.`,
    );
  return entriesOf(object);
}

export function isTruthy(value: Value): boolean {
  if (typeof value === "number") return value !== 0;
  if (typeof value !== "object" || value === null) return Boolean(value);
  if (Array.isArray(value)) return value.length > 0;
  if (value instanceof FileLink) return value.path !== "";
  if (is("date", value) || is("duration", value)) return value.toMillis() !== 0;
  return value instanceof WebLink || !value.keys()[Symbol.iterator]().next().done;
}

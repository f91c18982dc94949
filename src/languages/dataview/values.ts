import type { DateTime, Duration } from "luxon";
import { usageError } from "../../common/errors.ts";
import { countOf } from "../../common/text.ts";
import { FileLink } from "./link.ts";

export type Value =
  null | boolean | number | string | DateTime | Duration | FileLink | WebLink | Lambda | Fields | Value[];

/** An object of the language. It is never one of JavaScript's, so no key leads out of the vault. */
export interface Fields {
  /** Undefined for a key that it lacks, which differs from one that holds null. */
  get(key: string): Value | undefined;
  keys(): Iterable<string>;
  /** How many list items it comes to when it is written out in full. */
  readonly itemCount?: number;
  /** The object that it adds fields to, if it does. */
  readonly below?: Fields;
}

export class WebLink {
  constructor(
    readonly url: string,
    readonly display: string,
  ) {}
}

export type Lambda = (...args: Value[]) => Value;

/** Why an expression has no value for one row. It is no `Error`, since a query may meet thousands of them. */
export class Failure {
  constructor(
    readonly cause: string,
    /** The place in the query, which the innermost part that knows one fills in. */
    public at?: number,
  ) {}
}

/** One name laid over an object: what FLATTEN adds to a row, and a parameter to the scope of a lambda. */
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

/** A page or a list item with the fields that a script has changed. */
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
  // Luxon marks its objects, so telling them apart does not load it.
  return "isLuxonDateTime" in value ? "date" : "isLuxonDuration" in value ? "duration" : "object";
}

export const is = <Type extends keyof Types>(type: Type, value: Value | undefined): value is Types[Type] =>
  value !== undefined && typeOf(value) === type;

/** In the order that the plugin shows them: whole numbers first. */
export function entriesOf(object: Fields): [string, Value][] {
  const keys = [...object.keys()];
  const numbered = keys.filter((key) => /^(?:0|[1-9]\d{0,8})$/.test(key)).sort((a, b) => Number(a) - Number(b));
  return [...new Set([...numbered, ...keys])].map((key) => [key, object.get(key) ?? null]);
}

const MAX_PRINTED_ITEMS = 100_000;

/** Refuses at once what would reach a limit on size only after seconds of work. */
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

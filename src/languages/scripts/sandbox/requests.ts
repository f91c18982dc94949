// Validators for the arguments of requests. A script can tamper with vori's code in the sandbox, so the host trusts
// none of them.
import type { Json } from "../../../common/json.ts";

/** The host's handlers for a set of requests. Results keep their declared types, but arguments are unchecked JSON. */
export type Handlers<Requests> = {
  [Name in keyof Requests]: Requests[Name] extends (...args: never[]) => infer Result
    ? (...args: Json[]) => Result
    : never;
};

export function requireText(value: Json | undefined): string {
  if (typeof value !== "string") throw new TypeError("expected a text");
  return value;
}

export function requireList(value: Json | undefined): Json[] {
  if (!Array.isArray(value)) throw new TypeError("expected a list");
  return value;
}

/** Returns the item at an index that came from the sandbox. Throws if the index is invalid. */
export function requireItem<Item>(items: readonly Item[], index: Json | undefined): Item {
  const item = typeof index === "number" ? items[index] : undefined;
  if (item === undefined) throw new TypeError("expected the number of a known value");
  return item;
}

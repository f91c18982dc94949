// A script can tamper with the program around it, so the host trusts no part of a request.
import type { Json } from "../../../common/json.ts";

/** How the host answers a set of requests: with the results that the program expects, from arguments of any shape. */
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

/** The item that a request names by its place. */
export function requireItem<Item>(items: readonly Item[], place: Json | undefined): Item {
  const item = typeof place === "number" ? items[place] : undefined;
  if (item === undefined) throw new TypeError("expected the number of a known value");
  return item;
}

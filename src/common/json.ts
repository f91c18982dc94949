import { fold, isAscii } from "./text.ts";

export type Scalar = string | number | boolean | null;
export type Json = Scalar | Json[] | JsonObject;
export type JsonObject = { [key: string]: Json };

export function isObject(value: Json | undefined): value is JsonObject;
export function isObject(value: unknown): value is Record<string, unknown>;
export function isObject(value: unknown): boolean {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

/** Reads an own property, so that a user's key such as `constructor` is not found on the prototype. */
export function getOwn<Value>(object: Readonly<Record<string, Value>>, key: string): Value | undefined {
  return Object.hasOwn(object, key) ? object[key] : undefined;
}

/** Sets an own property, treating a user's `__proto__` as an ordinary key. */
export function setOwn<Value>(object: Record<string, Value>, key: string, value: Value): void {
  if (key !== "__proto__") object[key] = value;
  else Object.defineProperty(object, key, { value, enumerable: true, writable: true, configurable: true });
}

/** Every scalar in a value, at any depth. */
export function scalarsOf(value: Json, found: Scalar[] = []): Scalar[] {
  if (typeof value !== "object" || value === null) found.push(value);
  else for (const item of Array.isArray(value) ? value : Object.values(value)) scalarsOf(item, found);
  return found;
}

/** Formats a value for a table cell: lists are joined by commas, and null is empty. */
export function textOf(value: Json | undefined): string {
  if (value === null || value === undefined) return "";
  if (Array.isArray(value)) return value.map(textOf).filter(Boolean).join(", ");
  return typeof value === "object" ? JSON.stringify(value) : String(value);
}

/**
 * Looks up a property without regard to case, preferring an exact match. A dot in `key` is an ordinary character, not a
 * path into nested properties.
 */
export function propertyNamed(properties: JsonObject, key: string): Json | undefined {
  const own = getOwn(properties, key);
  if (own !== undefined) return own;
  const wanted = fold(key);
  // Folding keeps the length of any name that it turns into ASCII, so most names need not be folded.
  const length = isAscii(wanted) ? wanted.length : undefined;
  for (const name in properties)
    if ((length === undefined || name.length === length) && fold(name) === wanted) return properties[name];
  return undefined;
}

/** Parses JSON, returning undefined if it is invalid. Blank text is parsed as `ifBlank`. */
export function parseJsonOrUndefined(text: string, ifBlank = "{}"): unknown {
  try {
    return JSON.parse(text.trim() || ifBlank);
  } catch {
    return undefined;
  }
}

/** Returns the value if it is a string, and otherwise an empty string. */
export const textOrEmpty = (value: unknown): string => (typeof value === "string" ? value : "");

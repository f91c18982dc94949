import { append, groupBy } from "../../common/collections.ts";
import { isObject, type Json, type JsonObject, propertyNamed, type Scalar } from "../../common/json.ts";
import { compareText, fold } from "../../common/text.ts";
import type { Note } from "../vault/note.ts";

const hasEntries = (value: Json): value is JsonObject => isObject(value) && Object.keys(value).length > 0;

const containsMap = (value: Json): boolean => (Array.isArray(value) ? value.some(containsMap) : isObject(value));

/**
 * Flattens nested lists into their scalars. An empty list or map yields null. Non-empty maps are skipped, because
 * `flatten` exposes their entries under dotted keys.
 */
export function itemsOf(value: Json, items: Scalar[] = []): Scalar[] {
  if (typeof value !== "object" || value === null) items.push(value);
  else if (Array.isArray(value) && value.length > 0) for (const item of value) itemsOf(item, items);
  else if (!hasEntries(value)) items.push(null);
  return items;
}

/**
 * Flattens nested properties to dotted keys. If several maps in a list share a key, their values are collected in a
 * list.
 */
export function flatten(properties: JsonObject): Map<string, Json> {
  const flat = new Map<string, Json>();
  // Go breadth first, so that a literal key `a.b` takes precedence over the key `b` nested in `a`.
  for (let level = Object.entries(properties); level.length > 0; ) {
    const deeper = new Map<string, Json[]>();
    const descend = (prefix: string, value: Json): void => {
      if (Array.isArray(value)) for (const item of value) descend(prefix, item);
      else if (isObject(value))
        for (const [key, inner] of Object.entries(value)) append(deeper, `${prefix}.${key}`, inner);
    };
    for (const [key, value] of level) {
      if (!flat.has(key)) flat.set(key, value);
      descend(key, value);
    }
    level = [...deeper].map(([key, values]) => [key, values.length === 1 ? (values[0] ?? null) : values]);
  }
  return flat;
}

/** Visits the entries that `flatten` would return, but allocates no map in the common case of no nested properties. */
export function forEachProperty(properties: JsonObject, visit: (value: Json, key: string) => void): void {
  if (Object.values(properties).some(containsMap)) flatten(properties).forEach(visit);
  else for (const key in properties) visit(properties[key] ?? null, key);
}

/** Looks up a property name case-insensitively, as Obsidian does. An exact match wins. */
export function getIgnoringCase<Value>(entries: ReadonlyMap<string, Value>, key: string): Value | undefined {
  if (entries.has(key)) return entries.get(key);
  const wanted = fold(key);
  for (const [name, value] of entries) if (fold(name) === wanted) return value;
  return undefined;
}

/** Returns a property's value. A dotted key such as `a.b` also finds `b` inside the map `a`. */
export function propertyAt(properties: JsonObject, key: string): Json | undefined {
  return key.includes(".") ? getIgnoringCase(flatten(properties), key) : propertyNamed(properties, key);
}

/** Groups property names that differ only in case, most common first. `uses` has the number of notes for each name. */
export function caseVariants(uses: Map<string, number>): string[][] {
  const commonestFirst = (a: string, b: string): number => (uses.get(b) ?? 0) - (uses.get(a) ?? 0) || compareText(b, a);
  return [...groupBy(uses.keys(), fold).values()]
    .filter(({ length }) => length > 1)
    .map((names) => names.sort(commonestFirst));
}

export function itemsAt(properties: JsonObject, key: string): Scalar[] {
  const value = propertyAt(properties, key);
  return value === undefined ? [] : itemsOf(value);
}

export const itemText = (item: Scalar): string => (item === null ? "" : String(item));

/**
 * A function that returns the properties that a query sees on a note: frontmatter only, or frontmatter plus inline
 * fields.
 */
export type PropertiesOf = (note: Note) => JsonObject;

export const frontmatterOf: PropertiesOf = (note) => note.properties;

import { append } from "../common/collections.ts";
import { getOwn, isObject, type Json, type JsonObject, type Scalar } from "../common/json.ts";

const hasEntries = (value: Json): value is JsonObject => isObject(value) && Object.keys(value).length > 0;

const holdsMap = (value: Json): boolean => (Array.isArray(value) ? value.some(holdsMap) : isObject(value));

/** The scalars that a value stands for: list items one by one, and null for anything empty. Maps have keys of their own. */
export function itemsOf(value: Json, items: Scalar[] = []): Scalar[] {
  if (typeof value !== "object" || value === null) items.push(value);
  else if (Array.isArray(value) && value.length > 0) for (const item of value) itemsOf(item, items);
  else if (!hasEntries(value)) items.push(null);
  return items;
}

/** Every property by its dotted key. Where several maps in a list have a key, its value is the list of theirs. */
export function flatten(properties: JsonObject): Map<string, Json> {
  const flat = new Map<string, Json>();
  // Level by level, so that a key which itself holds dots comes before the path that spells the same.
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

/** As `flatten`, but with nothing built for the usual properties, which hold no maps. */
export function forEachProperty(properties: JsonObject, visit: (value: Json, key: string) => void): void {
  if (Object.values(properties).some(holdsMap)) flatten(properties).forEach(visit);
  else for (const key in properties) visit(properties[key] ?? null, key);
}

export function propertyAt(properties: JsonObject, key: string): Json | undefined {
  const own = getOwn(properties, key);
  return own !== undefined || !key.includes(".") ? own : flatten(properties).get(key);
}

export function itemsAt(properties: JsonObject, key: string): Scalar[] {
  const value = propertyAt(properties, key);
  return value === undefined ? [] : itemsOf(value);
}

export const itemText = (item: Scalar): string => (item === null ? "" : String(item));

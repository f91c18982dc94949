function cloneOf(value: unknown, clones: Map<object, object>): unknown {
  if (typeof value === "function" || typeof value === "symbol")
    throw Object.assign(new Error(`structuredClone cannot clone a ${typeof value}`), { name: "DataCloneError" });
  if (typeof value !== "object" || value === null) return value;
  const known = clones.get(value);
  if (known) return known;
  const inner = (item: unknown): unknown => cloneOf(item, clones);
  const remember = <Clone extends object>(clone: Clone): Clone => {
    clones.set(value, clone);
    return clone;
  };
  if (value instanceof Date) return remember(new Date(value));
  if (value instanceof RegExp) return remember(new RegExp(value));
  if (value instanceof ArrayBuffer) return remember(value.slice(0));
  if (value instanceof Error) return remember(Object.assign(new Error(value.message), { name: value.name }));
  if (ArrayBuffer.isView(value)) return remember(Reflect.construct(value.constructor, [value]));
  if (value instanceof Map) {
    const map = remember(new Map());
    for (const [key, item] of value) map.set(inner(key), inner(item));
    return map;
  }
  if (value instanceof Set) {
    const set = remember(new Set());
    for (const item of value) set.add(inner(item));
    return set;
  }
  // Avoid `Array.isArray`, which the sandbox makes true for Dataview's data arrays. A browser clones those as plain
  // objects.
  const clone = remember(Object.prototype.toString.call(value) === "[object Array]" ? [] : {});
  for (const [key, item] of Object.entries(value))
    Object.defineProperty(clone, key, { value: inner(item), writable: true, enumerable: true, configurable: true });
  return clone;
}

export const structuredClone = (value: unknown): unknown => cloneOf(value, new Map());

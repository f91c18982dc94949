// Proxies for pages, their `file` and their list items, whose data stays on the host. A proxy fetches each field on
// first access and caches it. A script's changes affect only its own proxy.
import { DataArray } from "./data-array.ts";
import { ask } from "./host.ts";
import { deserialize } from "./values.ts";

const STATE = Symbol("remote");

interface State {
  id: number;
  /** True for a page's `file` object, whose array fields are wrapped in `DataArray`. */
  isFile: boolean;
  /** True once all fields have been fetched. No more are fetched after that, so a deleted field stays deleted. */
  isComplete: boolean;
  /** The keys that the script has set. */
  written: Set<string> | undefined;
}

type Fetched = Record<string | symbol, unknown> & { [STATE]: State };

/** Stores a field. A field named `__proto__` needs `defineProperty`, because assignment would change the prototype. */
function storeField(fields: Fetched, key: string | symbol, value: unknown): true {
  if (key !== "__proto__") fields[key] = value;
  else Object.defineProperty(fields, key, { value, writable: true, enumerable: true, configurable: true });
  return true;
}

function fetchField(fields: Fetched, key: string | symbol): void {
  const { id, isFile, isComplete } = fields[STATE];
  if (typeof key === "symbol" || isComplete || Object.hasOwn(fields, key)) return;
  const sent = ask("field", id, key);
  if (sent === undefined) return;
  const value = deserialize(sent);
  storeField(fields, key, isFile && Array.isArray(value) ? new DataArray(value) : value);
}

/** Fetches all fields, and reorders those already cached to match the page's own key order. */
function fetchAll(fields: Fetched): void {
  if (fields[STATE].isComplete) return;
  for (const key of ask("keys", fields[STATE].id)) {
    fetchField(fields, key);
    const value = fields[key];
    delete fields[key];
    storeField(fields, key, value);
  }
  fields[STATE].isComplete = true;
}

/** Reading this key on a proxy returns its target, the object of cached fields. */
const FETCHED = Symbol("fetched");

const HANDLER: ProxyHandler<Fetched> = {
  get(fields, key) {
    if (key === FETCHED) return fields;
    fetchField(fields, key);
    return fields[key];
  },
  has(fields, key) {
    fetchField(fields, key);
    return key in fields;
  },
  getOwnPropertyDescriptor(fields, key) {
    fetchField(fields, key);
    return Reflect.getOwnPropertyDescriptor(fields, key);
  },
  ownKeys(fields) {
    fetchAll(fields);
    return Object.keys(fields);
  },
  set(fields, key, value) {
    fields[STATE].written ??= new Set();
    if (typeof key === "string") fields[STATE].written.add(key);
    return storeField(fields, key, value);
  },
  deleteProperty(fields, key) {
    fetchAll(fields);
    return Reflect.deleteProperty(fields, key);
  },
};

export const remote = (id: number, isFile = false): object =>
  new Proxy({ [STATE]: { id, isFile, isComplete: false, written: undefined } }, HANDLER);

/** Returns a proxy's id and the fields that the script may have changed, or undefined if the value is no such proxy. */
export function remoteParts(value: object): { id: number; changes: [string, unknown][] } | undefined {
  const fields: Fetched | undefined = Reflect.get(value, FETCHED);
  if (!fields) return undefined;
  const { id, written } = fields[STATE];
  const changes = Object.entries(fields).filter(([key, field]) => written?.has(key) || typeof field === "object");
  return { id, changes };
}

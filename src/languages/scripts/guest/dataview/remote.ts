// Proxies for pages, their `file` and their list items, whose data stays on the host. A proxy fetches each field on
// first access and caches it. A script's changes affect only its own proxy.
import type { Sent } from "../../sandbox/dataview-messages.ts";
import { isPreloadedAs } from "../host.ts";
import { DataArray } from "./data-array.ts";
import { ask } from "./host.ts";
import { deserialize } from "./values.ts";

const STATE = Symbol("remote");

type Fields = Record<string | symbol, unknown> & { [STATE]: State };

interface State {
  id: number;
  /** True for a page's `file` object, whose array fields are wrapped in `DataArray`. */
  isFile: boolean;
  /** The proxy's target, which holds the fields that have been fetched or set. */
  fields: Fields;
  /** The keys that the script has set. */
  written: Set<string> | undefined;
}

/**
 * The zone and locale of a page's dates. Dataview creates those dates before any script runs, so a script's changes to
 * Luxon's settings do not affect them.
 */
const INDEX_TIME = { zone: "system", locale: "en-US" };

/** Stores a field. A field named `__proto__` needs `defineProperty`, because assignment would change the prototype. */
function storeField(fields: Fields, key: string | symbol, value: unknown): true {
  if (key !== "__proto__") fields[key] = value;
  else Object.defineProperty(fields, key, { value, writable: true, enumerable: true, configurable: true });
  return true;
}

/** Fetches and caches a field. Returns undefined if there is no such field. */
function fetchField({ id, isFile, fields }: State, key: string): unknown {
  const sent = ask("field", id, key);
  if (sent === undefined) return undefined;
  const plain = deserialize(sent, INDEX_TIME);
  const value = isFile && Array.isArray(plain) ? new DataArray(plain) : plain;
  storeField(fields, key, value);
  return value;
}

/**
 * The prototype of a proxy's target until all its fields are fetched. It fetches a field that the target lacks. Cached
 * fields are found on the target without any trap, which makes a loop over thousands of tasks several times faster.
 */
const UNFETCHED: object = new Proxy(
  {},
  {
    get(base, key, object: Fields) {
      const value = typeof key === "string" ? fetchField(object[STATE], key) : undefined;
      return value === undefined ? Reflect.get(base, key, object) : value;
    },
  },
);

const isComplete = (fields: Fields): boolean => Object.getPrototypeOf(fields) !== UNFETCHED;

function ensureField(fields: Fields, key: string | symbol): void {
  if (typeof key === "string" && !Object.hasOwn(fields, key) && !isComplete(fields)) fetchField(fields[STATE], key);
}

/** Fetches all fields, in the page's own key order. No more are fetched after that, so a deleted field stays deleted. */
function fetchAll(fields: Fields): void {
  if (isComplete(fields)) return;
  const state = fields[STATE];
  const keys = ask("keys", state.id);
  Object.setPrototypeOf(fields, Object.prototype);
  for (const key of keys) {
    if (Object.hasOwn(fields, key)) {
      const value = fields[key];
      delete fields[key];
      storeField(fields, key, value);
    } else fetchField(state, key);
  }
}

const HANDLER: ProxyHandler<Fields> = {
  getPrototypeOf: () => Object.prototype,
  has(fields, key) {
    ensureField(fields, key);
    return key in fields;
  },
  getOwnPropertyDescriptor(fields, key) {
    ensureField(fields, key);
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

/** Preloaded proxies by id. Each is handed out only once, because every read of a page must return a separate copy. */
const unused = new Map<number, object>();
/** During preloading, the keys to fetch for each object that has not been built yet. */
let keysToPreload: Map<number, string[]> | undefined;

export function remote(id: number, isFile = false): object {
  const preloaded = isFile ? undefined : unused.get(id);
  if (preloaded) {
    unused.delete(id);
    return preloaded;
  }
  const fields: Fields = Object.create(UNFETCHED);
  const state = { id, isFile, fields, written: undefined };
  fields[STATE] = state;
  const keys = keysToPreload?.get(id);
  if (keys) {
    keysToPreload?.delete(id);
    for (const key of keys) fetchField(state, key);
  }
  return new Proxy(fields, HANDLER);
}

/**
 * Builds a proxy for each id and fetches the listed fields. The proxies of files and list items are nested in their
 * pages.
 */
export function preloadRemotes(keysById: Map<number, string[]>): void {
  keysToPreload = keysById;
  for (const id of keysById.keys()) unused.set(id, remote(id));
  keysToPreload = undefined;
}

const stateOf = (value: object): State | undefined => Reflect.get(value, STATE);

/** Returns the id of a page, a file or a list item, or undefined for any other object. */
export function vaultIdOf(value: object): number | undefined {
  const id = stateOf(value)?.id;
  return id !== undefined && id >= 0 ? id : undefined;
}

/**
 * Serializes a proxy with the fields that the script may have changed. Returns undefined if the value is no such proxy.
 */
export function serializeRemote(
  value: object,
  serializeEntries: (entries: [string, unknown][]) => [string, Sent][],
): Sent | undefined {
  const state = stateOf(value);
  if (!state) return undefined;
  const { id, isFile, fields, written } = state;
  const changes = serializeEntries(
    Object.entries(fields).filter(([key, field]) => written?.has(key) || typeof field === "object"),
  ).filter(([key, sent]) => !isPreloadedAs(["field", id, key], sent));
  return { kind: "remote", id, ...(isFile && { isFile }), ...(changes.length > 0 && { changes }) };
}

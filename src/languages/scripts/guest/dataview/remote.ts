// Pages, their `file` and their list items stay with the host. A script gets a proxy, which fetches each field when it
// is first read and then keeps it. What the script changes is changed only in its own proxy.
import { DataArray } from "./data-array.ts";
import { ask } from "./host.ts";
import { received } from "./values.ts";

const STATE = Symbol("remote");

interface State {
  id: number;
  /** The lists directly under `file` are data arrays. */
  isFile: boolean;
  /** All its fields have been fetched, so that one that is deleted stays so. */
  isWhole: boolean;
  /** The keys that the script has set. */
  written: Set<string> | undefined;
}

type Fetched = Record<string | symbol, unknown> & { [STATE]: State };

/** A field may have any name, and only one cannot be set in the quick way. */
function keep(fields: Fetched, key: string | symbol, value: unknown): true {
  if (key !== "__proto__") fields[key] = value;
  else Object.defineProperty(fields, key, { value, writable: true, enumerable: true, configurable: true });
  return true;
}

function fetchField(fields: Fetched, key: string | symbol): void {
  const { id, isFile, isWhole } = fields[STATE];
  if (typeof key === "symbol" || isWhole || Object.hasOwn(fields, key)) return;
  const sent = ask("field", id, key);
  if (sent === undefined) return;
  const value = received(sent);
  keep(fields, key, isFile && Array.isArray(value) ? new DataArray(value) : value);
}

/** Leaves the fields in the page's own order, whichever were read first. */
function fetchAll(fields: Fetched): void {
  if (fields[STATE].isWhole) return;
  for (const key of ask("keys", fields[STATE].id)) {
    fetchField(fields, key);
    const value = fields[key];
    delete fields[key];
    keep(fields, key, value);
  }
  fields[STATE].isWhole = true;
}

/** The proxy gives the object behind it under this key. */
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
    return keep(fields, key, value);
  },
  deleteProperty(fields, key) {
    fetchAll(fields);
    return Reflect.deleteProperty(fields, key);
  },
};

export const remote = (id: number, isFile = false): object =>
  new Proxy({ [STATE]: { id, isFile, isWhole: false, written: undefined } }, HANDLER);

/** If the value is such a proxy: its id, and the fields that the script may have changed. */
export function remoteParts(value: object): { id: number; changes: [string, unknown][] } | undefined {
  const fields: Fetched | undefined = Reflect.get(value, FETCHED);
  if (!fields) return undefined;
  const { id, written } = fields[STATE];
  const changes = Object.entries(fields).filter(([key, field]) => written?.has(key) || typeof field === "object");
  return { id, changes };
}

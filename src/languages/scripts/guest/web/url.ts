// `URL` and `URLSearchParams`. The host parses and formats their text.
import { URL_PARTS } from "../../shared/url-parts.ts";
import type { askCommon } from "../host.ts";

type Pair = [name: string, value: string];

let ask: typeof askCommon;

/**
 * Sets the function that sends requests to the host. This file is bundled separately, so it cannot import that
 * function.
 */
export function connect(requester: typeof askCommon): void {
  ask = requester;
}

/** Maps each `URLSearchParams` to the object that stores its query string: its `URL`, or else a private object. */
const owners = new WeakMap<URLSearchParams, { search?: string }>();

const pairsOf = (params: URLSearchParams): Pair[] => ask("parseSearch", owners.get(params)?.search ?? "");

function store(params: URLSearchParams, pairs: unknown[][]): void {
  const texts = pairs.map(([name, value]): Pair => [String(name), String(value)]);
  Object.assign(owners.get(params) ?? {}, { search: ask("formatSearch", texts) });
}

export class URLSearchParams {
  constructor(given: string | Iterable<unknown[]> | Record<string, unknown> = "") {
    owners.set(this, { search: typeof given === "string" ? given : "" });
    if (typeof given === "object") store(this, Symbol.iterator in given ? [...given] : Object.entries(given));
  }

  get size(): number {
    return pairsOf(this).length;
  }

  getAll(name: string): string[] {
    return pairsOf(this).flatMap(([key, value]) => (key === name ? value : []));
  }

  get(name: string): string | null {
    return this.getAll(name)[0] ?? null;
  }

  has(name: string): boolean {
    return this.get(name) !== null;
  }

  append(name: string, value: unknown): void {
    store(this, [...this, [name, value]]);
  }

  set(name: string, value: unknown): void {
    const pairs = pairsOf(this);
    const first = pairs.findIndex(([key]) => key === name);
    const others: unknown[][] = pairs.filter(([key]) => key !== name);
    store(this, others.toSpliced(first < 0 ? others.length : first, 0, [name, value]));
  }

  delete(name: string): void {
    store(
      this,
      pairsOf(this).filter(([key]) => key !== name),
    );
  }

  sort(): void {
    store(
      this,
      pairsOf(this).sort(([a], [b]) => Number(a > b) - Number(a < b)),
    );
  }

  forEach(visit: (value: string, name: string) => void): void {
    for (const [name, value] of this) visit(value, name);
  }

  keys(): Iterable<string> {
    return pairsOf(this)
      .map(([name]) => name)
      .values();
  }

  values(): Iterable<string> {
    return pairsOf(this)
      .map(([, value]) => value)
      .values();
  }

  entries(): IterableIterator<Pair> {
    return pairsOf(this).values();
  }

  [Symbol.iterator](): Iterator<Pair> {
    return this.entries();
  }

  toString(): string {
    return ask("formatSearch", pairsOf(this));
  }
}

const parse = (address: unknown, base: unknown, change: Pair | null = null): Record<string, string> | null =>
  ask("parseUrl", String(address), base === undefined ? null : String(base), change);

export class URL {
  declare href: string;
  declare search: string;
  readonly searchParams = new URLSearchParams();
  #parts: Record<string, string>;

  constructor(address: unknown, base?: unknown) {
    const parts = parse(address, base);
    if (!parts) throw new TypeError(`Invalid URL: ${address}`);
    this.#parts = parts;
    owners.set(this.searchParams, this);
  }

  static canParse(address: unknown, base?: unknown): boolean {
    return parse(address, base) !== null;
  }

  toString(): string {
    return this.href;
  }

  toJSON(): string {
    return this.href;
  }

  static {
    for (const part of URL_PARTS)
      Object.defineProperty(URL.prototype, part, {
        get(this: URL) {
          return this.#parts[part];
        },
        set(this: URL, text: unknown) {
          this.#parts = parse(this.href, undefined, [part, String(text)]) ?? this.#parts;
        },
      });
  }
}

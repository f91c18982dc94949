// Implements an element's `style`, `classList` and `dataset`. Each reads and writes the attribute's text, and keeps no
// other state.

type Attributes = Map<string, string>;

const hyphenated = (name: string): string =>
  name.startsWith("--") ? name : name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);

/** Sets an entry, or deletes it if the text is empty. */
function write(attributes: Attributes, name: string, text: string): void {
  if (text === "") attributes.delete(name);
  else attributes.set(name, text);
}

export function styleOf(attributes: Attributes): Record<string, unknown> {
  const declarations = (): Attributes => {
    const found = (attributes.get("style") ?? "").matchAll(/([\w-]+)\s*:((?:\([^)]*\)|[^;])*)/g);
    return new Map([...found].map(([, name = "", value = ""]) => [name, value.trim()]));
  };
  const setProperty = (name: string, value: unknown): void => {
    const all = declarations();
    write(all, name, String(value ?? ""));
    write(attributes, "style", [...all].map(([key, text]) => `${key}: ${text}`).join("; "));
  };
  const getPropertyValue = (name: string): string => declarations().get(name) ?? "";
  const methods = { setProperty, getPropertyValue, removeProperty: (name: string) => setProperty(name, "") };
  return new Proxy<Record<string, unknown>>(methods, {
    get(target, name) {
      if (typeof name === "symbol" || name in target) return Reflect.get(target, name);
      return name === "cssText" ? (attributes.get("style") ?? "") : getPropertyValue(hyphenated(name));
    },
    set(_, name, value) {
      if (name === "cssText") write(attributes, "style", String(value).trim());
      else setProperty(hyphenated(String(name)), value);
      return true;
    },
  });
}

export class ClassList {
  constructor(private readonly attributes: Attributes) {}

  *[Symbol.iterator](): Iterator<string> {
    yield* this.attributes.get("class")?.match(/\S+/g) ?? [];
  }

  get length(): number {
    return [...this].length;
  }

  get value(): string {
    return this.attributes.get("class") ?? "";
  }

  toString(): string {
    return this.value;
  }

  item(index: number): string | null {
    return [...this][index] ?? null;
  }

  forEach(visit: (name: string) => void): void {
    [...this].forEach(visit);
  }

  replace(old: string, name: string): boolean {
    const isThere = this.contains(old);
    write(this.attributes, "class", [...this].map((each) => (each === old ? name : each)).join(" "));
    return isThere;
  }

  contains(name: string): boolean {
    return [...this].includes(name);
  }

  add(...names: string[]): void {
    write(this.attributes, "class", [...new Set([...this, ...names])].join(" "));
  }

  remove(...names: string[]): void {
    write(this.attributes, "class", [...this].filter((name) => !names.includes(name)).join(" "));
  }

  toggle(name: string, isOn = !this.contains(name)): boolean {
    this[isOn ? "add" : "remove"](name);
    return isOn;
  }
}

export function datasetOf(attributes: Attributes): object {
  const nameOf = (key: string | symbol): string => `data-${hyphenated(String(key))}`;
  const keyOf = (name: string): string =>
    name.slice("data-".length).replace(/-([a-z])/g, (_, letter: string) => letter.toUpperCase());
  return new Proxy(
    {},
    {
      get: (_, key) => attributes.get(nameOf(key)),
      set: (_, key, value) => attributes.set(nameOf(key), String(value)).size > 0,
      has: (_, key) => attributes.has(nameOf(key)),
      deleteProperty(_, key) {
        attributes.delete(nameOf(key));
        return true;
      },
      ownKeys: () => [...attributes.keys()].filter((name) => name.startsWith("data-")).map(keyOf),
      getOwnPropertyDescriptor(_, key) {
        const value = attributes.get(nameOf(key));
        return value === undefined ? undefined : { value, writable: true, enumerable: true, configurable: true };
      },
    },
  );
}

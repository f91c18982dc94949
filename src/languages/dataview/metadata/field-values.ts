import { append } from "../../../common/collections.ts";
import type { Json } from "../../../common/json.ts";
import { FileLink } from "../link.ts";
import { wholeLink } from "../syntax/literals.ts";
import { sanitisedKey } from "../syntax/names.ts";
import { normalised, parseDate, parseDuration } from "../time.ts";
import type { Fields, Value } from "../values.ts";
import { type Literal, literalsIn } from "./value-literals.ts";

/** Resolves a link's path to the full path of its target, relative to the note that contains the link. */
export type Resolve = (link: FileLink) => FileLink;

export function convertJson(json: Json, convertText: (text: string) => Value): Value {
  if (typeof json === "string") return convertText(json);
  if (typeof json !== "object" || json === null) return json;
  if (Array.isArray(json)) return json.map((item) => convertJson(item, convertText));
  return new Map(Object.entries(json).map(([key, item]) => [key, convertJson(item, convertText)]));
}

/**
 * Converts a YAML value. A string that is entirely a date, duration or link becomes that type, even if it is quoted.
 */
export const propertyValue = (json: Json, resolve: Resolve): Value =>
  convertJson(json, (text) => {
    const link = wholeLink(text);
    return link ? resolve(link) : (parseDate(text) ?? parseDuration(text) ?? text);
  });

export function inlineValue(text: string, resolve: Resolve): Value {
  const convert = (literal: Literal): Value => {
    if (literal instanceof FileLink) return resolve(literal);
    if (typeof literal !== "object" || literal === null) return literal;
    if (literal.kind === "date") return parseDate(literal.text) ?? literal.text;
    const duration = parseDuration(literal.text);
    return duration ? normalised(duration) : literal.text;
  };
  const literals = literalsIn(text);
  return Array.isArray(literals) ? literals.map(convert) : convert(literals);
}

/** Fields whose values are computed on first access. A key that is added more than once has a list as its value. */
export class LazyFields implements Fields {
  private readonly makers = new Map<string, (() => Value)[]>();
  private readonly values = new Map<string, Value>();

  add(key: string, make: () => Value): void {
    append(this.makers, key, make);
  }

  /** Adds each key's sanitised form as an alias (`due-date` for `Due Date`), unless that key already exists. */
  addSanitisedKeys(): this {
    const written = new Map(this.makers);
    for (const [key, makers] of written) {
      const name = sanitisedKey(key);
      if (name !== "" && !written.has(name)) for (const make of makers) this.add(name, make);
    }
    return this;
  }

  get(key: string): Value | undefined {
    if (this.values.has(key)) return this.values.get(key);
    const all = this.all(key);
    if (!all) return undefined;
    const value = all.length === 1 ? (all[0] ?? null) : all;
    this.values.set(key, value);
    return value;
  }

  /** Returns one value for each time the key was added. */
  all(key: string): Value[] | undefined {
    return this.makers.get(key)?.map((make) => make());
  }

  keys(): Iterable<string> {
    return this.makers.keys();
  }
}

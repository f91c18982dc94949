// The methods of `dv` that find, convert and compare values. The output methods are in `api.ts`.
import type { Sent } from "../../sandbox/dataview-messages.ts";
import { luxon } from "../libraries.ts";
import { DataArray } from "./data-array.ts";
import { ask } from "./host.ts";
import { Link, pathOf } from "./link.ts";
import { remote } from "./remote.ts";
import { deserialize, isDate, isDuration, sentFunctions, serialize, serializeAll } from "./values.ts";

/** Dataview's `Result` type, returned by the methods that do not throw, such as `dv.evaluate` and `dv.query`. */
type Outcome = ({ successful: true; value: unknown } | { successful: false; error: string }) & {
  orElse(fallback: unknown): unknown;
  orElseThrow(): unknown;
};

function outcomeOf(work: () => unknown): Outcome {
  try {
    const value = work();
    return { successful: true, value, orElse: () => value, orElseThrow: () => value };
  } catch (error) {
    const orElseThrow = (): never => {
      throw error;
    };
    const message = error instanceof Error ? error.message : String(error);
    return { successful: false, error: message, orElse: (fallback) => fallback, orElseThrow };
  }
}

function callFunction(name: string, ...args: unknown[]): unknown {
  const countBefore = sentFunctions.length;
  try {
    return deserialize(ask("callFunction", name, serializeAll(args)));
  } finally {
    sentFunctions.length = countBefore;
  }
}

function cloned(value: unknown): unknown {
  if (typeof value !== "object" || value === null) return value;
  if (value instanceof DataArray) return value.map(cloned);
  if (Array.isArray(value)) return value.map(cloned);
  if (Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(Object.entries(value).map(([key, item]) => [key, cloned(item)]));
}

const typeOf = (value: unknown): string => ask("typeOf", serialize(value));

const VALUE_TESTS = {
  isNull: (value: unknown) => value === null || value === undefined,
  isString: (value: unknown) => typeof value === "string",
  isNumber: (value: unknown) => typeof value === "number",
  isBoolean: (value: unknown) => typeof value === "boolean",
  isFunction: (value: unknown) => typeof value === "function",
  isArray: (value: unknown) => Array.isArray(value),
  isLink: (value: unknown) => value instanceof Link,
  isObject: (value: unknown) => typeOf(value) === "object",
  isDate,
  isDuration,
  isTruthy: (value: unknown) => ask("isTruthy", serialize(value)),
  typeOf,
  toString: (value: unknown) => ask("join", [serialize(value)], ""),
  compareValue: (a: unknown, b: unknown) => ask("compare", serialize(a), serialize(b)),
  deepCopy: cloned,
};

let cachedFunctions: object | undefined;

export interface QueryOptions {
  forceId?: boolean;
  allowHtml?: boolean;
}

export class DataApi {
  readonly value = VALUE_TESTS;
  readonly io = {
    normalize: (target: unknown, origin?: string): string =>
      ask("normalize", pathOf(target, "dv.io"), origin ?? this.currentFilePath),
    load: async (target: unknown, origin?: string): Promise<string | undefined> =>
      ask("load", pathOf(target, "dv.io.load"), origin ?? this.currentFilePath) ?? undefined,
    csv: async (target: unknown, origin?: string): Promise<DataArray> =>
      DataArray.from(deserialize(ask("csv", pathOf(target, "dv.io.csv"), origin ?? this.currentFilePath))),
  };

  /** `currentFilePath` is null for a script that belongs to no note, such as one typed on the command line. */
  constructor(readonly currentFilePath: string | null) {}

  get luxon(): object {
    return luxon();
  }

  get settings(): object {
    return ask("settings");
  }

  get func(): object {
    cachedFunctions ??= Object.fromEntries(ask("functionNames").map((name) => [name, callFunction.bind(null, name)]));
    return cachedFunctions;
  }

  current(): object | undefined {
    return this.page("");
  }

  page(target: unknown, origin?: string): object | undefined {
    const id = ask("page", pathOf(target, "dv.page"), origin ?? this.currentFilePath);
    return id === null ? undefined : remote(id);
  }

  pages(source?: string, origin?: string): DataArray {
    return new DataArray(ask("pages", String(source ?? ""), origin ?? this.currentFilePath).map((id) => remote(id)));
  }

  pagePaths(source?: string, origin?: string): DataArray {
    return new DataArray(ask("pagePaths", String(source ?? ""), origin ?? this.currentFilePath));
  }

  array(value: unknown): DataArray {
    return DataArray.from(value);
  }

  isArray(value: unknown): boolean {
    return Array.isArray(value);
  }

  isDataArray(value: unknown): boolean {
    return value instanceof DataArray;
  }

  fileLink(path: string, embed = false, display?: string): Link {
    return new Link({ path, embed, display });
  }

  sectionLink(path: string, heading: string, embed = false, display?: string): Link {
    return new Link({ path, embed, display }).withHeader(heading);
  }

  blockLink(path: string, id: string, embed = false, display?: string): Link {
    return new Link({ path, embed, display, type: "block", subpath: id });
  }

  date(value: unknown): unknown {
    return isDate(value) ? value : callFunction("date", value);
  }

  duration(value: unknown): unknown {
    return isDuration(value) ? value : callFunction("dur", value);
  }

  parse(text: string): unknown {
    return deserialize(ask("parse", String(text)));
  }

  literal(value: unknown): unknown {
    return typeof value === "string" ? deserialize(ask("literal", value)) : value;
  }

  compare(a: unknown, b: unknown): number {
    return VALUE_TESTS.compareValue(a, b);
  }

  equal(a: unknown, b: unknown): boolean {
    return VALUE_TESTS.compareValue(a, b) === 0;
  }

  clone(value: unknown): unknown {
    return cloned(value);
  }

  tryEvaluate(expression: string, variables: object = {}, origin?: string): unknown {
    return deserialize(ask("evaluate", String(expression), serialize(variables), origin ?? this.currentFilePath));
  }

  evaluate(expression: string, variables?: object, origin?: string): Outcome {
    return outcomeOf(() => this.tryEvaluate(expression, variables, origin));
  }

  async query(text: string, origin?: string, options?: QueryOptions): Promise<Outcome> {
    const run = (): Sent => ask("query", String(text), origin ?? this.currentFilePath, options?.forceId ?? null);
    return outcomeOf(() => deserialize(run()));
  }

  async tryQuery(text: string, origin?: string, options?: QueryOptions): Promise<unknown> {
    return (await this.query(text, origin, options)).orElseThrow();
  }

  async queryMarkdown(text: string, origin?: string, options?: QueryOptions): Promise<Outcome> {
    return outcomeOf(() =>
      ask("queryMarkdown", String(text), origin ?? this.currentFilePath, options?.allowHtml ?? null),
    );
  }

  async tryQueryMarkdown(text: string, origin?: string, options?: QueryOptions): Promise<unknown> {
    return (await this.queryMarkdown(text, origin, options)).orElseThrow();
  }
}

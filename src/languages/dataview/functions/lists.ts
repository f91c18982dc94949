import { requireSize } from "../../limits/budget.ts";
import { compare, equals, withoutResolving } from "../compare.ts";
import type { Environment } from "../environment.ts";
import { memberOf } from "../members.ts";
import { joinWithin, textOf } from "../text.ts";
import { Failure, is, isTruthy, type Lambda, type Value } from "../values.ts";
import { type Builtin, nullFirst, overload, unchanged } from "./definition.ts";

/** Defines `contains`, `icontains` or `econtains`. `normalize` is applied to both strings before searching. */
function containing(normalize: (text: string) => string, looksWithinItems: boolean): Builtin {
  const containsValue = (subject: Value, wanted: Value, env: Environment): boolean => {
    if (Array.isArray(subject)) {
      env.budget.spend(subject.length);
      return subject.some((item) => (looksWithinItems ? containsValue : equals)(item, wanted, env));
    }
    if (typeof wanted !== "string") return equals(subject, wanted, env);
    if (typeof subject === "string") return normalize(subject).includes(normalize(wanted));
    return is("object", subject) && subject.get(wanted) !== undefined;
  };
  return {
    overloads: [overload(["any", "any"], ([subject, wanted], env) => containsValue(subject, wanted, env))],
    vectorized: [1],
  };
}

function extract([subject, ...keys]: Value[], env: Environment): Value | undefined {
  if (subject === undefined) return undefined;
  env.budget.spend(keys.length);
  if (Array.isArray(subject)) return subject.map((item) => extract([item, ...keys], env) ?? null);
  return new Map(
    keys.map((key) => {
      if (typeof key !== "string") throw new Failure("The keys of extract() are texts.");
      return [key, memberOf(subject, key, env)];
    }),
  );
}

function sortedBy(items: Value[], keyOf: Lambda, env: Environment): Value[] {
  const keyed = items.map((item) => ({ item, key: keyOf(item) }));
  return keyed.sort((a, b) => compare(a.key, b.key, env)).map(({ item }) => item);
}

function unique(items: Value[], env: Environment): Value[] {
  const comparer = withoutResolving(env);
  const sorted = items.toSorted((a, b) => compare(a, b, comparer));
  return sorted.filter((item, index) => index === 0 || !equals(sorted[index - 1] ?? null, item, comparer));
}

function flat(items: Value[], depth: number, into: Value[] = []): Value[] {
  for (const item of items) {
    if (depth >= 1 && Array.isArray(item)) flat(item, depth - 1, into);
    else requireSize(into.push(item));
  }
  return into;
}

function map(items: Value[], change: Lambda, { budget }: Environment): Value[] {
  let size = 0;
  return items.map((item) => {
    const result = change(item);
    size += budget.sizeOf(result);
    requireSize(size);
    return result;
  });
}

/** Defines `all`, `any` or `none`. Each accepts a list, a list and a predicate, or any number of values. */
function quantifier(decide: (items: Value[], passes: (item: Value) => boolean) => boolean): Builtin {
  return {
    overloads: [
      overload(["array"], ([items]) => decide(items, isTruthy)),
      overload(["array", "function"], ([items, test]) => decide(items, (item) => isTruthy(test(item)))),
      (args) => decide(args, isTruthy),
    ],
  };
}

const joined = (value: Value, separator: string, { settings }: Environment): string =>
  joinWithin(Array.isArray(value) ? value : [value], separator, (item) => textOf(item, settings));

const withoutNulls = (items: Value[]): Value[] => items.filter((item) => item !== null);

export const LIST_FUNCTIONS: Record<string, Builtin> = {
  contains: containing((text) => text, true),
  icontains: containing((text) => text.toLowerCase(), true),
  econtains: containing((text) => text, false),
  extract: { overloads: [extract] },
  sort: {
    overloads: [
      overload(["array"], ([items], env) => sortedBy(items, (item) => item, env)),
      overload(["array", "function"], ([items, keyOf], env) => sortedBy(items, keyOf, env)),
      unchanged,
    ],
  },
  reverse: {
    overloads: [
      overload(["array"], ([items]) => items.toReversed()),
      overload(["string"], ([text]) => [...text].reverse().join("")),
      unchanged,
    ],
  },
  length: {
    overloads: [
      overload(["array"], ([items]) => items.length),
      overload(["string"], ([text]) => text.length),
      overload(["object"], ([object]) => [...object.keys()].length),
      overload(["null"], () => 0),
    ],
  },
  nonnull: { overloads: [overload(["array"], ([items]) => withoutNulls(items)), withoutNulls] },
  firstvalue: { overloads: [overload(["array"], ([items]) => withoutNulls(items)[0] ?? null), nullFirst(1)] },
  all: quantifier((items, passes) => items.every(passes)),
  any: quantifier((items, passes) => items.some(passes)),
  none: quantifier((items, passes) => !items.some(passes)),
  join: {
    overloads: [
      overload(["any"], ([value], env) => joined(value, ", ", env)),
      overload(["array", "null"], ([items], env) => joined(items, ", ", env)),
      overload(["any", "string"], ([value, separator], env) => joined(value, separator, env)),
    ],
    vectorized: [1],
  },
  filter: {
    overloads: [
      overload(["array", "function"], ([items, test]) => items.filter((item) => isTruthy(test(item)))),
      nullFirst(2),
    ],
  },
  map: {
    overloads: [overload(["array", "function"], ([items, change], env) => map(items, change, env)), nullFirst(2)],
  },
  unique: { overloads: [overload(["array"], ([items], env) => unique(items, env)), nullFirst(1)] },
  flat: {
    overloads: [
      overload(["array"], ([items]) => flat(items, 1)),
      overload(["array", "number"], ([items, depth]) => flat(items, depth)),
      nullFirst(1),
    ],
  },
  slice: {
    overloads: [
      overload(["array"], ([items]) => items),
      overload(["array", "number"], ([items, start]) => items.slice(start)),
      overload(["array", "number", "number"], ([items, start, end]) => items.slice(start, end)),
      nullFirst(1),
    ],
  },
};

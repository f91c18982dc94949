import { requireSize } from "../../budget.ts";
import { asTyped, compare, equals } from "../compare.ts";
import type { Context } from "../context.ts";
import { memberOf } from "../members.ts";
import { joinWithin, textOf } from "../text.ts";
import { Failure, is, isTruthy, type Lambda, type Value } from "../values.ts";
import { type Builtin, form, nullFirst, unchanged } from "./definition.ts";

/** `contains` and its kin. `spelling` gives the form in which texts are searched. */
function containing(spelling: (text: string) => string, looksWithinItems: boolean): Builtin {
  const holds = (subject: Value, wanted: Value, context: Context): boolean => {
    if (Array.isArray(subject)) {
      context.budget.spend(subject.length);
      return subject.some((item) => (looksWithinItems ? holds : equals)(item, wanted, context));
    }
    if (typeof wanted !== "string") return equals(subject, wanted, context);
    if (typeof subject === "string") return spelling(subject).includes(spelling(wanted));
    return is("object", subject) && subject.get(wanted) !== undefined;
  };
  return { forms: [form(["any", "any"], ([subject, wanted], context) => holds(subject, wanted, context))], each: [1] };
}

function extract([subject, ...keys]: Value[], context: Context): Value | undefined {
  if (subject === undefined) return undefined;
  if (Array.isArray(subject)) return subject.map((item) => extract([item, ...keys], context) ?? null);
  return new Map(
    keys.map((key) => {
      if (typeof key !== "string") throw new Failure("The keys of extract() are texts.");
      return [key, memberOf(subject, key, context)];
    }),
  );
}

function sortedBy(items: Value[], keyOf: Lambda, context: Context): Value[] {
  const keyed = items.map((item) => ({ item, key: keyOf(item) }));
  return keyed.sort((a, b) => compare(a.key, b.key, context)).map(({ item }) => item);
}

function unique(items: Value[], context: Context): Value[] {
  const comparer = asTyped(context);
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

function map(items: Value[], change: Lambda, { budget }: Context): Value[] {
  let size = 0;
  return items.map((item) => {
    const result = change(item);
    size += budget.sizeOf(result);
    requireSize(size);
    return result;
  });
}

/** `all` and its kin, of a list, of a list and a test, or else of their arguments. */
function quantifier(decide: (items: Value[], passes: (item: Value) => boolean) => boolean): Builtin {
  return {
    forms: [
      form(["array"], ([items]) => decide(items, isTruthy)),
      form(["array", "function"], ([items, test]) => decide(items, (item) => isTruthy(test(item)))),
      (args) => decide(args, isTruthy),
    ],
  };
}

const joined = (value: Value, separator: string, { settings }: Context): string =>
  joinWithin(Array.isArray(value) ? value : [value], separator, (item) => textOf(item, settings));

const withoutNulls = (items: Value[]): Value[] => items.filter((item) => item !== null);

export const LIST_FUNCTIONS: Record<string, Builtin> = {
  contains: containing((text) => text, true),
  icontains: containing((text) => text.toLowerCase(), true),
  econtains: containing((text) => text, false),
  extract: { forms: [extract] },
  sort: {
    forms: [
      form(["array"], ([items], context) => sortedBy(items, (item) => item, context)),
      form(["array", "function"], ([items, keyOf], context) => sortedBy(items, keyOf, context)),
      unchanged,
    ],
  },
  reverse: {
    forms: [
      form(["array"], ([items]) => items.toReversed()),
      form(["string"], ([text]) => [...text].reverse().join("")),
      unchanged,
    ],
  },
  length: {
    forms: [
      form(["array"], ([items]) => items.length),
      form(["string"], ([text]) => text.length),
      form(["object"], ([object]) => [...object.keys()].length),
      form(["null"], () => 0),
    ],
  },
  nonnull: { forms: [form(["array"], ([items]) => withoutNulls(items)), withoutNulls] },
  firstvalue: { forms: [form(["array"], ([items]) => withoutNulls(items)[0] ?? null), nullFirst(1)] },
  all: quantifier((items, passes) => items.every(passes)),
  any: quantifier((items, passes) => items.some(passes)),
  none: quantifier((items, passes) => !items.some(passes)),
  join: {
    forms: [
      form(["any"], ([value], context) => joined(value, ", ", context)),
      form(["array", "null"], ([items], context) => joined(items, ", ", context)),
      form(["any", "string"], ([value, separator], context) => joined(value, separator, context)),
    ],
    each: [1],
  },
  filter: {
    forms: [form(["array", "function"], ([items, test]) => items.filter((item) => isTruthy(test(item)))), nullFirst(2)],
  },
  map: {
    forms: [form(["array", "function"], ([items, change], context) => map(items, change, context)), nullFirst(2)],
  },
  unique: { forms: [form(["array"], ([items], context) => unique(items, context)), nullFirst(1)] },
  flat: {
    forms: [
      form(["array"], ([items]) => flat(items, 1)),
      form(["array", "number"], ([items, depth]) => flat(items, depth)),
      nullFirst(1),
    ],
  },
  slice: {
    forms: [
      form(["array"], ([items]) => items),
      form(["array", "number"], ([items, start]) => items.slice(start)),
      form(["array", "number", "number"], ([items, start, end]) => items.slice(start, end)),
      nullFirst(1),
    ],
  },
};

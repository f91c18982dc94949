import { distinctBy } from "../../../common/collections.ts";
import { tagMatcher } from "../../../core/facts/tags.ts";
import { sortRows } from "../../../core/select/sort.ts";
import { requireSize } from "../../limits/budget.ts";
import { equals, identityOf } from "../compare.ts";
import { STATISTICS } from "../statistics.ts";
import { isTruthy, tagList, tagLists, toSortable, toText, type Value } from "../values.ts";
import { type Arguments, type Builtin, type Builtins, builtin, type Fields } from "./definition.ts";

function listContains(list: Value[], wanted: Value, { scope }: Arguments): boolean {
  scope.runtime.budget.spend(list.length);
  if (!tagLists.has(list) || typeof wanted !== "string") return list.some((item) => equals(item, wanted));
  const matches = tagMatcher(wanted);
  return list.some((tag) => matches(toText(tag).replace(/^#/, "")));
}

/**
 * Returns the values that `containsAll` or `containsAny` must look for. A list argument, as in
 * `containsAny(this.topics)`, is expanded into its items, unless that whole list is itself an item of `list`.
 */
const wantedIn = (list: Value[], args: Arguments): Value[] =>
  args.all().flatMap((value) => (Array.isArray(value) && !listContains(list, value, args) ? value : [value]));

/**
 * Defines a function that selects or reorders list items. If the input is marked as a list of tags, the result is too,
 * so that `contains` still matches nested tags in it.
 */
const rearrange = (
  minArgs: number,
  maxArgs: number,
  run: (list: Value[], args: Arguments) => Value[],
): Builtin<Value[]> =>
  builtin(minArgs, maxArgs, (list, args) => (tagLists.has(list) ? tagList(run(list, args)) : run(list, args)));

function visit(args: Arguments, variables: Record<string, Value>): Value {
  args.scope.runtime.budget.spend(1);
  return args.value(0, variables);
}

const flat = (list: Value[]): Value[] => list.flatMap((item) => (Array.isArray(item) ? flat(item) : [item]));

export const LIST_FIELDS: Fields<Value[]> = { length: (list) => list.length };

export const LIST_FUNCTIONS: Builtins<Value[]> = {
  contains: builtin(1, 1, (list, args) => listContains(list, args.value(0), args)),
  containsAll: builtin(1, Infinity, (list, args) =>
    wantedIn(list, args).every((value) => listContains(list, value, args)),
  ),
  containsAny: builtin(1, Infinity, (list, args) =>
    wantedIn(list, args).some((value) => listContains(list, value, args)),
  ),
  filter: {
    ...rearrange(1, 1, (list, args) => list.filter((value, index) => isTruthy(visit(args, { value, index })))),
    binds: ["value", "index"],
  },
  flat: builtin(0, 0, flat),
  join: builtin(0, 1, (list, args) => {
    const separator = args.count > 0 ? args.text(0) : ",";
    requireSize(separator.length * (list.length - 1));
    return list.map(toText).join(separator);
  }),
  map: {
    arity: [1, 1],
    binds: ["value", "index"],
    run(list, args) {
      let size = 0;
      return list.map((value, index) => {
        const result = visit(args, { value, index });
        size += args.scope.runtime.budget.sizeOf(result);
        requireSize(size);
        return result;
      });
    },
  },
  reduce: {
    arity: [1, 2],
    binds: ["value", "index", "acc"],
    run: (list, args) => list.reduce<Value>((acc, value, index) => visit(args, { value, index, acc }), args.value(1)),
  },
  reverse: rearrange(0, 0, (list) => list.toReversed()),
  slice: rearrange(1, 2, (list, args) => list.slice(args.number(0), args.number(1, Infinity))),
  sort: rearrange(0, 0, (list) => sortRows(list, [{ value: toSortable, descending: false, textStaysText: true }])),
  unique: rearrange(0, 0, (list) => distinctBy(list, identityOf).slice()),
  ...Object.fromEntries(Object.entries(STATISTICS).map(([name, compute]) => [name, builtin(0, 0, compute)])),
};

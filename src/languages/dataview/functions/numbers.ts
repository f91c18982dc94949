import { compare } from "../compare.ts";
import type { Environment } from "../environment.ts";
import { OPERATIONS } from "../operators.ts";
import { Failure, type Lambda, type Value } from "../values.ts";
import { type Builtin, nullAnywhere, nullFirst, ofOne, overload, unchanged } from "./definition.ts";

const REDUCERS = ["+", "-", "*", "/", "&", "|"] as const;

const rounding = (round: (number: number) => number): Builtin =>
  ofOne(overload(["number"], ([number]) => round(number)));

function reduceBy(items: Value[], written: string, env: Environment): Value {
  if (items.length === 0) return null;
  const operator = REDUCERS.find((each) => each === written);
  if (!operator) throw new Failure(`reduce() takes a lambda, or one of ${REDUCERS.join(" ")}.`);
  return items.reduce((total, item) => OPERATIONS[operator](total, item, env));
}

function average(items: Value[], env: Environment): Value {
  const sum = reduceBy(items, "+", env);
  return sum === null ? null : OPERATIONS["/"](sum, items.length, env);
}

/** Decides whether a value replaces the best one so far, given the result of `compare(best, value)`. */
type Replaces = (order: number) => boolean;
const SMALLER: Replaces = (order) => order > 0;
const NOT_SMALLER: Replaces = (order) => order <= 0;

/** Returns the item with the best key, ignoring null keys. If all keys are null, returns the first item. */
function best(items: Value[], keyOf: Lambda, replaces: Replaces, env: Environment): Value {
  let [winner = null] = items;
  let winningKey: Value = null;
  for (const item of items) {
    const key = keyOf(item);
    if (key !== null && (winningKey === null || replaces(compare(winningKey, key, env))))
      [winner, winningKey] = [item, key];
  }
  return winner;
}

function extreme(replaces: Replaces): Builtin {
  const among = (args: Value[], env: Environment): Value =>
    args.length === 1 && Array.isArray(args[0]) ? among(args[0], env) : best(args, (item) => item, replaces, env);
  return { overloads: [among] };
}

const extremeBy = (replaces: Replaces): Builtin => ({
  overloads: [
    overload(["array", "function"], ([items, keyOf], env) => best(items, keyOf, replaces, env)),
    overload(["null", "function"], () => null),
  ],
});

export const NUMBER_FUNCTIONS: Record<string, Builtin> = {
  round: {
    overloads: [
      overload(["number"], ([number]) => Math.round(number)),
      overload(["number", "null"], ([number]) => Math.round(number)),
      overload(["number", "number"], ([number, digits]) =>
        digits > 0 ? Number(number.toFixed(digits)) : Math.round(number),
      ),
      nullFirst(1, 2),
    ],
    vectorized: [0],
  },
  trunc: rounding(Math.trunc),
  floor: rounding(Math.floor),
  ceil: rounding(Math.ceil),
  min: extreme(SMALLER),
  max: extreme(NOT_SMALLER),
  minby: extremeBy(SMALLER),
  maxby: extremeBy(NOT_SMALLER),
  sum: { overloads: [overload(["array"], ([items], env) => reduceBy(items, "+", env)), unchanged] },
  product: { overloads: [overload(["array"], ([items], env) => reduceBy(items, "*", env)), unchanged] },
  average: { overloads: [overload(["array"], ([items], env) => average(items, env)), unchanged] },
  reduce: {
    overloads: [
      overload(["array", "string"], ([items, operator], env) => reduceBy(items, operator, env)),
      overload(["array", "function"], ([[first = null, ...rest], combine]) =>
        rest.reduce((total, item) => (item === null ? total : combine(total, item)), first),
      ),
      nullAnywhere(2),
    ],
    vectorized: [1],
  },
};

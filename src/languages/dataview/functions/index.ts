// Calls Dataview's built-in functions. Each is a list of overloads (see `definition.ts`), grouped into files by type.
import { causeOf, VoriError } from "../../../common/errors.ts";
import { getOwn } from "../../../common/json.ts";
import { didYouMean } from "../../../common/suggest.ts";
import type { Environment } from "../environment.ts";
import { Failure, typeOf, type Value } from "../values.ts";
import { CONSTRUCTORS } from "./constructors.ts";
import type { Builtin } from "./definition.ts";
import { LIST_FUNCTIONS } from "./lists.ts";
import { NUMBER_FUNCTIONS } from "./numbers.ts";
import { TEXT_FUNCTIONS } from "./texts.ts";
import { UTILITIES } from "./utilities.ts";

export const FUNCTIONS = { ...CONSTRUCTORS, ...NUMBER_FUNCTIONS, ...LIST_FUNCTIONS, ...TEXT_FUNCTIONS, ...UTILITIES };

/** Returns an error message with a suggestion if `name` is not a built-in function, and undefined if it is. */
export function unknownFunction(name: string): string | undefined {
  if (Object.hasOwn(FUNCTIONS, name)) return undefined;
  const nearest = name === "if" ? ' Did you mean "choice"?' : didYouMean(name, Object.keys(FUNCTIONS));
  return `There is no function "${name}".${nearest}`;
}

function mismatch(name: string, { overloads }: Builtin, args: Value[]): Failure {
  const formatTypes = (types: string[]): string => `(${types.join(", ")})`;
  const known = overloads.flatMap(({ parameters = ["null"] }) =>
    parameters.includes("null") ? [] : formatTypes(parameters),
  );
  const advice = known.length > 0 ? ` It takes ${known.join(" or ")}.` : "";
  return new Failure(`${name}() cannot take ${formatTypes(args.map(typeOf))}.${advice}`);
}

function apply(name: string, builtin: Builtin, args: Value[], env: Environment): Value {
  const { vectorized, vectorizedArity = args.length, overloads } = builtin;
  const { budget } = env;
  if (args.length === vectorizedArity && vectorized?.some((place) => Array.isArray(args[place]))) {
    const lists = args.map((value, place) => (vectorized.includes(place) && Array.isArray(value) ? value : undefined));
    const length = Math.min(...lists.map((list) => list?.length ?? Infinity));
    const itemsAt = (index: number): Value[] =>
      args.map((value, place) => (lists[place] ? (lists[place][index] ?? null) : value));
    return budget.admit(Array.from({ length }, (_, index) => apply(name, builtin, itemsAt(index), env)));
  }
  // Count the size of the first argument towards the step limit, since the function may scan all of it.
  const [first] = args;
  budget.spend(Array.isArray(first) ? first.length : typeof first === "string" ? first.length >> 5 : 1);
  for (const overload of overloads) {
    const result = overload(args, env);
    if (result !== undefined) return result === first ? result : budget.admit(result);
  }
  throw mismatch(name, builtin, args);
}

export function callFunction(name: string, args: Value[], env: Environment): Value {
  const builtin = getOwn(FUNCTIONS, name);
  if (!builtin) throw new Failure(`There is no function "${name}".`);
  try {
    return apply(name, builtin, args, env);
  } catch (error) {
    // Turn JavaScript errors, such as an invalid regular expression or an unknown currency, into a failure of this row.
    throw error instanceof Failure || error instanceof VoriError ? error : new Failure(causeOf(error));
  }
}

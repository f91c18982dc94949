import type { Environment } from "../environment.ts";
import { type Types, typeOf, type Value } from "../values.ts";

type Parameter = keyof Types | "any";
type Arguments<Parameters extends Parameter[]> = {
  [Position in keyof Parameters]: Parameters[Position] extends keyof Types ? Types[Parameters[Position]] : Value;
};

/** One overload of a built-in function. Returns undefined if the arguments do not match it. */
export interface Overload {
  (args: Value[], env: Environment): Value | undefined;
  /** The parameter types, listed in error messages. */
  parameters?: Parameter[];
}

export interface Builtin {
  /** The function's overloads. The first one that matches the arguments is used. */
  overloads: Overload[];
  /**
   * The positions of the arguments that may be lists. If one of them is, the function is called once for each item, as
   * in `lower(["A", "B"])`.
   */
  vectorized?: number[];
  /** If set, the function is mapped over list arguments only in calls with exactly this many arguments. */
  vectorizedArity?: number;
}

export function overload<const Parameters extends Parameter[]>(
  parameters: Parameters,
  run: (args: Arguments<Parameters>, env: Environment) => Value,
): Overload {
  const fits = (args: Value[]): args is Arguments<Parameters> & Value[] =>
    args.length === parameters.length &&
    args.every((value, place) => parameters[place] === "any" || parameters[place] === typeOf(value));
  return Object.assign((args: Value[], env: Environment) => (fits(args) ? run(args, env) : undefined), {
    parameters,
  });
}

/** An overload that returns null if the first argument is null and the argument count is one of `counts`. */
export const nullFirst =
  (...counts: number[]): Overload =>
  (args) =>
    counts.includes(args.length) && args[0] === null ? null : undefined;

/** An overload that returns null if any argument is null and the argument count is one of `counts`. */
export const nullAnywhere =
  (...counts: number[]): Overload =>
  (args) =>
    counts.includes(args.length) && args.includes(null) ? null : undefined;

export const unchanged: Overload = overload(["any"], ([value]) => value);

/** Defines a one-argument function that maps over lists and returns null for null. */
export const ofOne = (...overloads: Overload[]): Builtin => ({
  vectorized: [0],
  overloads: [...overloads, nullFirst(1)],
});

import type { Environment } from "../environment.ts";
import { type Types, typeOf, type Value } from "../values.ts";

type Parameter = keyof Types | "any";
type Arguments<Parameters extends Parameter[]> = {
  [Position in keyof Parameters]: Parameters[Position] extends keyof Types ? Types[Parameters[Position]] : Value;
};

/** One way to call a function. It gives undefined for arguments that are not its own. */
export interface Form {
  (args: Value[], env: Environment): Value | undefined;
  /** For messages. */
  parameters?: Parameter[];
}

export interface Builtin {
  /** The first that fits the arguments is taken. */
  forms: Form[];
  /** The places of the arguments that may be lists, for which the function is called item by item. */
  each?: number[];
  /** The one number of arguments with which `each` holds, if it does not with all. */
  onlyWith?: number;
}

export function form<const Parameters extends Parameter[]>(
  parameters: Parameters,
  run: (args: Arguments<Parameters>, env: Environment) => Value,
): Form {
  const fits = (args: Value[]): args is Arguments<Parameters> & Value[] =>
    args.length === parameters.length &&
    args.every((value, place) => parameters[place] === "any" || parameters[place] === typeOf(value));
  return Object.assign((args: Value[], env: Environment) => (fits(args) ? run(args, env) : undefined), {
    parameters,
  });
}

/** With one of these numbers of arguments, a null first argument gives null. */
export const nullFirst =
  (...counts: number[]): Form =>
  (args) =>
    counts.includes(args.length) && args[0] === null ? null : undefined;

/** With one of these numbers of arguments, a null in any place gives null. */
export const nullAnywhere =
  (...counts: number[]): Form =>
  (args) =>
    counts.includes(args.length) && args.includes(null) ? null : undefined;

export const unchanged: Form = form(["any"], ([value]) => value);

/** A function of one value, or of each item of a list, that leaves null as it is. */
export const ofOne = (...forms: Form[]): Builtin => ({ each: [0], forms: [...forms, nullFirst(1)] });

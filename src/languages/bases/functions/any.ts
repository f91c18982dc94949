import { isEmpty, isTruthy, toText, typeOf, type Value } from "../values.ts";
import { type Builtins, builtin } from "./definition.ts";

export const ANY_FUNCTIONS: Builtins<Value> = {
  isEmpty: builtin(0, 0, isEmpty),
  isTruthy: builtin(0, 0, isTruthy),
  isType: builtin(1, 1, (value, args) => typeOf(value) === args.text(0).toLowerCase()),
  toString: builtin(0, 0, toText),
};

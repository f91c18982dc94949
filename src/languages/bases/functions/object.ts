import type { Value } from "../values.ts";
import { type Builtins, builtin } from "./definition.ts";

export const OBJECT_FUNCTIONS: Builtins<Map<string, Value>> = {
  keys: builtin(0, 0, (object) => [...object.keys()]),
  values: builtin(0, 0, (object) => [...object.values()]),
};

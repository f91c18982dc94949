import { testPattern } from "../../limits/patterns.ts";
import { type Builtins, builtin } from "./definition.ts";

export const REGEXP_FUNCTIONS: Builtins<RegExp> = {
  matches: builtin(1, 1, (pattern, args) => args.value(0) !== null && testPattern(pattern, args.text(0))),
};

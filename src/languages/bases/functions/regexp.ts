import { type Builtins, builtin } from "./definition.ts";

export const REGEXP_FUNCTIONS: Builtins<RegExp> = {
  // `test` would remember its place from one file to the next under the `g` flag.
  matches: builtin(1, 1, (pattern, args) => args.value(0) !== null && args.text(0).search(pattern) >= 0),
};

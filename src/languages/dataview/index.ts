import { syntaxError } from "../../common/errors.ts";
import { unknownFunction } from "./functions/index.ts";
import type { Query } from "./syntax/tree.ts";

export { markdownOf } from "./markdown.ts";
export { parseInline, parseQuery } from "./parse.ts";
export { type Result, runQuery } from "./run.ts";
export { dataviewSettings } from "./settings.ts";

/** A call of an unknown function parses, and fails only once a row reaches it. This finds it without a run. */
export function requireKnownFunctions({ text, calls }: Query): void {
  for (const { name, at } of calls) {
    const cause = unknownFunction(name);
    if (cause) throw syntaxError(text, at, cause);
  }
}

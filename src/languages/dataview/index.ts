// The query language of the Dataview plugin. `parse.ts` and `syntax/` read a query. `run.ts` starts from the pages that
// `sources.ts` finds, as `metadata/` reads them, and passes those rows through `clauses.ts`. `compile.ts` turns each
// expression into a function of a row. The result holds values, which `markdown.ts`, `json.ts` and `plain.ts` print.
import { syntaxError } from "../../common/errors.ts";
import { unknownFunction } from "./functions/index.ts";
import type { Query } from "./syntax/tree.ts";

export { markdownOf } from "./markdown.ts";
export { parseInline, parseQuery } from "./parse.ts";
export { type Result, runQuery } from "./run.ts";

/** A call of an unknown function parses, and fails only once a row reaches it. This finds it without a run. */
export function requireKnownFunctions({ text, calls }: Query): void {
  for (const { name, at } of calls) {
    const cause = unknownFunction(name);
    if (cause) throw syntaxError(text, at, cause);
  }
}

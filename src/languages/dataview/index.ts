// The Dataview query language. `parse.ts` and `syntax/` parse a query. `sources.ts` selects the pages, `metadata/`
// reads their fields, and `run.ts` passes the rows through `clauses.ts`. `compile.ts` turns each expression into a
// function of a row. `markdown.ts`, `json.ts` and `plain.ts` format the result.
import { syntaxError } from "../../common/errors.ts";
import { unknownFunction } from "./functions/index.ts";
import type { Query } from "./syntax/tree.ts";

export { markdownOf } from "./markdown.ts";
export { parseInline, parseQuery } from "./parse.ts";
export { type Result, runQuery } from "./run.ts";

/**
 * Throws if the query calls an unknown function. Without this check, such a call would fail only if some row evaluated
 * it.
 */
export function requireKnownFunctions({ text, calls }: Query): void {
  for (const { name, at } of calls) {
    const cause = unknownFunction(name);
    if (cause) throw syntaxError(text, at, cause);
  }
}

// Evaluates a script's source as Dataview does, and tracks the asynchronous work that the script starts.
import { isAsyncScript } from "../../shared/async.ts";
import { checkSyntax, evaluateSource } from "../host.ts";
import { registerSource, SCRIPT_NAME } from "../sources.ts";

/**
 * True if the script uses `await` or `return` at its top level. Both are syntax errors in a static block, so compiling
 * one detects them.
 */
function needsAsyncBody(source: string): boolean {
  try {
    if (isAsyncScript(source)) checkSyntax(`(class { static { ${source}\n} })`);
    return false;
  } catch {
    return true;
  }
}

/**
 * Wraps the source without shifting its line numbers. Without `undefined;`, an empty script would evaluate to "use
 * strict".
 */
const programOf = (source: string, hasAsyncBody: boolean): string =>
  `"use strict"; undefined; ${hasAsyncBody ? `(async () => { ${source}\n})()` : source}`;

function asFunction(source: string, fileName: string): (...args: unknown[]) => unknown {
  const made = evaluateSource(source, fileName);
  if (typeof made !== "function") throw new SyntaxError(`${fileName} closes more brackets than it opens`);
  return (self, ...args) => made.apply(self, args);
}

/**
 * Runs a script and returns its value. Many scripts end by calling an async function without awaiting it. If the script
 * needs no async wrapper, that call's promise is its value. It is awaited here, so the script counts as running until
 * the call finishes.
 */
export async function runScript(source: string, dv: object): Promise<unknown> {
  const hasAsyncBody = needsAsyncBody(source);
  // Only a direct `eval` can both bind `this` and return the value of the last statement.
  const run = asFunction("(function (dv, dataview) { return eval(arguments[2]); })", "script");
  const program = programOf(source, hasAsyncBody);
  registerSource(program, SCRIPT_NAME);
  const value = await run(dv, dv, dv, program);
  return hasAsyncBody || !isAsyncScript(source) ? value : undefined;
}

/** Runs the file of a `dv.view` call as the body of an async function, in non-strict mode. */
export function runView({ path, source }: { path: string; source: string }, dv: object, input: unknown): unknown {
  return asFunction(`(function (dv, input) { return (async () => { ${source}\n})(); })`, path)(dv, dv, input);
}

export const progress: { unfinished: number; failures: unknown[] } = { unfinished: 0, failures: [] };

/**
 * Starts work that a script may not await, and records it in `progress`. A failure fails the script, even inside `try`.
 */
export function trackAsync(work: () => unknown): Promise<unknown> {
  progress.unfinished++;
  return (async () => work())()
    .catch((error: unknown) => progress.failures.push(error))
    .then(() => void progress.unfinished--);
}

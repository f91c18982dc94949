// Evaluates a script's source as Dataview does, and tracks the asynchronous work that the script starts.
import { isAsyncScript } from "../../shared/async.ts";
import { checkSyntax, evaluateSource } from "../host.ts";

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

/** Adds the callee's name to QuickJS's bare "not a function" error, using the line and column in the stack trace. */
function nameCallee(error: TypeError, program: string): void {
  const [, line, column] = /^.*<input>:(\d+):(\d+)/.exec(error.stack ?? "") ?? [];
  const call = program.split("\n")[Number(line) - 1]?.slice(0, Number(column)).slice(-80);
  const name = /([\w$.]+)\($/.exec(call ?? "")?.[1];
  if (name) error.message = `${name.replace(/^\./, "")} is not a function`;
}

/**
 * Runs a script and returns its value. Many scripts end by calling an async function without awaiting it. If the script
 * needs no async wrapper, that call's promise is its value and is awaited here, so that a rejection is reported.
 */
export async function runScript(source: string, dv: object): Promise<unknown> {
  const hasAsyncBody = needsAsyncBody(source);
  // Only a direct `eval` can both bind `this` and return the value of the last statement.
  const run = asFunction("(function (dv, dataview) { return eval(arguments[2]); })", "script");
  const program = programOf(source, hasAsyncBody);
  try {
    const value = await run(dv, dv, dv, program);
    return hasAsyncBody || !isAsyncScript(source) ? value : undefined;
  } catch (error) {
    if (error instanceof TypeError && error.message === "not a function") nameCallee(error, program);
    throw error;
  }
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

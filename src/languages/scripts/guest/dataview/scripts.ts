// Runs a script's text as the plugin does, and keeps track of the work that it has begun.
import { requireSyntax, valueOfSource } from "../host.ts";

/** The plugin looks for the word anywhere, even in a comment. Such a script shows only what it returns. */
const isAsync = (source: string): boolean => source.includes("await");

/** In a class's static block, neither `await` nor `return` may stand outside a function. */
function needsAsyncBody(source: string): boolean {
  try {
    if (isAsync(source)) requireSyntax(`(class { static { ${source}\n} })`);
    return false;
  } catch {
    return true;
  }
}

/** The script's lines keep their numbers. Without the `undefined`, an empty script would have the value "use strict". */
const programOf = (source: string, hasAsyncBody: boolean): string =>
  `"use strict"; undefined; ${hasAsyncBody ? `(async () => { ${source}\n})()` : source}`;

function asFunction(source: string, fileName: string): (...args: unknown[]) => unknown {
  const made = valueOfSource(source, fileName);
  if (typeof made !== "function") throw new SyntaxError(`${fileName} closes more brackets than it opens`);
  return (self, ...args) => made.apply(self, args);
}

/** QuickJS does not say what was no function, but its stack points at the bracket of the call. */
function nameCallee(error: TypeError, program: string): void {
  const [, line, column] = /^.*<input>:(\d+):(\d+)/.exec(error.stack ?? "") ?? [];
  const call = program.split("\n")[Number(line) - 1]?.slice(0, Number(column)).slice(-80);
  const name = /([\w$.]+)\($/.exec(call ?? "")?.[1];
  if (name) error.message = `${name.replace(/^\./, "")} is not a function`;
}

/**
 * Gives the script's value. Many scripts end by calling an async function without awaiting it. Where the script needs no
 * async body, that call is its last statement's value and is awaited here, so that a failure in it is seen.
 */
export async function runScript(source: string, dv: object): Promise<unknown> {
  const hasAsyncBody = needsAsyncBody(source);
  // Only a direct `eval` both has a `this` and gives the value of its last statement.
  const run = asFunction("(function (dv, dataview) { return eval(arguments[2]); })", "script");
  const program = programOf(source, hasAsyncBody);
  try {
    const value = await run(dv, dv, dv, program);
    return hasAsyncBody || !isAsync(source) ? value : undefined;
  } catch (error) {
    if (error instanceof TypeError && error.message === "not a function") nameCallee(error, program);
    throw error;
  }
}

/** A view is the body of a function, and is not strict. */
export function runView({ path, source }: { path: string; source: string }, dv: object, input: unknown): unknown {
  return asFunction(`(function (dv, input) { return (async () => { ${source}\n})(); })`, path)(dv, dv, input);
}

export const progress: { unfinished: number; failures: unknown[] } = { unfinished: 0, failures: [] };

/** Begins work that a script need not await. If it fails, the script has failed, even if it awaits and catches that. */
export function watched(work: () => unknown): Promise<unknown> {
  progress.unfinished++;
  return (async () => work())()
    .catch((error: unknown) => progress.failures.push(error))
    .then(() => void progress.unfinished--);
}

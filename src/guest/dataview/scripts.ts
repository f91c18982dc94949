// Runs a script's text as the plugin does, and keeps track of the work that it has begun.
import { requireSyntax, valueOfSource } from "../host.ts";

/** The plugin looks for the word anywhere, even in a comment. The script's lines keep their numbers. */
function programOf(source: string): string {
  return `"use strict"; ${source.includes("await") ? `(async () => { ${source}\n})()` : `undefined; ${source}`}`;
}

export const checkScript = (source: string): void => requireSyntax(programOf(source));

function asFunction(source: string, fileName: string): (...args: unknown[]) => unknown {
  const made = valueOfSource(source, fileName);
  if (typeof made !== "function") throw new SyntaxError(`${fileName} closes more brackets than it opens`);
  return (self, ...args) => made.apply(self, args);
}

/** Only a direct `eval` both has a `this` and gives the value of its last statement. */
export function runScript(source: string, dv: object): unknown {
  return asFunction("(function (dv, dataview) { return eval(arguments[2]); })", "script")(
    dv,
    dv,
    dv,
    programOf(source),
  );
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

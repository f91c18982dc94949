// Checks a script's syntax with Acorn. Starting the sandbox for this would take as long as checking a thousand notes.
import { ScriptError } from "../sandbox/errors.ts";
import { isAsyncScript } from "../shared/async.ts";

/** Throws a `ScriptError` if the script does not parse. */
export function checkScript(source: string): void {
  const { parse }: typeof import("acorn") = require("acorn");
  const isAsync = isAsyncScript(source);
  try {
    parse(`"use strict"; ${source}`, {
      ecmaVersion: "latest",
      allowAwaitOutsideFunction: isAsync,
      allowReturnOutsideFunction: isAsync,
    });
  } catch (error) {
    if (!(error instanceof SyntaxError)) throw error;
    // Acorn ends its message with the line and column, as in "(2:7)".
    throw new ScriptError(error.message.replace(/ \((\d+):\d+\)$/, " in its line $1"));
  }
}

// Keeps the source of each script and view, so that an error such as QuickJS's "not a function" can name the
// expression.
import { installRegExpStaticsFor } from "./regexp-statics.ts";

/** The file name of a note's script in stack traces, which distinguishes it from views and from vori's own code. */
export const SCRIPT_NAME = "<input>";

/** Maps each source to its file name. Scripts run by `dv.executeJs` share the name of the note's script. */
const sources = new Map<string, string>();

/**
 * Records a source for error messages, and installs `RegExp.$1` and the like if it uses them. Call this before
 * evaluating it.
 */
export function registerSource(source: string, fileName: string): void {
  sources.set(source, fileName);
  installRegExpStaticsFor(source);
}

/**
 * Matches a chain of names and argument-free calls at the end of some code, such as `dv.current().file`, optionally
 * followed by one `[…]`.
 */
const EXPRESSION = /(?:\??\.|\(\)|[\p{L}\d_$])+(?:\[[^[\]]*\])?$/u;

/** Returns the expression before the place where an error was thrown, if the code there starts with `next`. */
function expressionBefore({ stack = "" }: Error, next: string): string | undefined {
  const [, file, line, column] = /^ +at (?:.*? \()?(.+):(\d+):(\d+)\)?$/m.exec(stack) ?? [];
  const at = Number(column) - 1;
  for (const [source, fileName] of sources) {
    const text = fileName === file ? source.split("\n")[Number(line) - 1] : undefined;
    if (!text?.startsWith(next, at)) continue;
    const [expression] = EXPRESSION.exec(text.slice(Math.max(0, at - 80), at).trimEnd()) ?? [];
    return expression?.replace(/^\??\./, "");
  }
  return undefined;
}

/** Returns an error's message, with the name of what could not be called or was undefined. */
export function messageOf(error: Error): string {
  const { message } = error;
  if (message === "not a function") {
    const callee = expressionBefore(error, "(");
    return callee ? `${callee} is ${message}` : message;
  }
  const property = /^cannot read property '(.+)' of (?:null|undefined)$/.exec(message)?.[1];
  const owner = property && expressionBefore(error, `.${property}`);
  return owner ? `${message} (${owner})` : message;
}

// Keeps the sources that a script has run, to name what is missing where QuickJS's own messages do not.
import { installRegExpStaticsFor } from "./regexp-statics.ts";

/** The file name of a note's script in stack traces, which distinguishes it from views and from vori's own code. */
export const SCRIPT_NAME = "<input>";

/** Maps each source to its file name. Scripts run by `dv.executeJs` share the name of the note's script. */
const sources = new Map<string, string>();

/** Call this before a source is evaluated. */
export function registerSource(source: string, fileName: string): void {
  sources.set(source, fileName);
  installRegExpStaticsFor(source);
}

/** Returns an error's message. The callee's name is added to a bare "not a function", by its place in the source. */
export function messageOf({ message, stack = "" }: Error): string {
  if (message !== "not a function" && message !== "not a constructor") return message;
  const [, file, line, column] = /^ +at (?:.*? \()?(.+):(\d+):(\d+)\)?$/m.exec(stack) ?? [];
  for (const [source, fileName] of sources) {
    const call = fileName === file ? source.split("\n")[Number(line) - 1]?.slice(0, Number(column)) : undefined;
    const name = /((?:\??\.|[\p{L}\d_$])+)\s*\($/u.exec(call?.slice(-80) ?? "")?.[1];
    if (name) return `${name.replace(/^\??\./, "")} is ${message}`;
  }
  return message;
}

import { VoriError } from "../../../common/errors.ts";
import { isObject, type Json, textOrEmpty } from "../../../common/json.ts";
import { excerpt } from "../../../common/text.ts";
import { MAX_MEMORY_BYTES } from "./limits.ts";
import type { Thrown } from "./messages.ts";

/** A script's failure. The message states only the cause; the caller adds the location. */
export class ScriptError extends VoriError {
  constructor(
    cause: string,
    /** The 1-based line within the script, or null if unknown. */
    readonly line: number | null = null,
  ) {
    super("usage", cause);
  }
}

/** Thrown when a script exceeds a limit. Unlike other errors, the script cannot catch it. */
export class ScriptStopped extends ScriptError {}

/** Thrown when WebAssembly cannot load, for example under `ulimit -v`. The script is not at fault. */
export class NoSandbox extends VoriError {
  constructor() {
    super("usage", "scripts need WebAssembly, which does not load here");
  }
}

export const outOfMemory = (): ScriptStopped =>
  new ScriptStopped(`this script needs more than the limit of ${MAX_MEMORY_BYTES >> 20} MiB of memory`);

export const TOO_DEEP = "this script's calls are nested deeper than the limit allows";

/** Builds the error message for a feature that works in Obsidian but not in vori. */
const outOfScope = (purpose: string): string => `this script ${purpose}, which vori does not support`;

function causeOfThrown({ name, message }: Thrown): string {
  if (name === "OutOfScope") return outOfScope(excerpt(message.replace(/\s+/g, " "), 200));
  if (message === "stack overflow") return TOO_DEEP;
  if (name === "InternalError" && message === "out of memory") return outOfMemory().message;
  if (message === "unexpected token in expression: ''") return `${name}: the code ends too early`;
  const text = excerpt(message.replace(/\s+/g, " "), 300);
  return name === "" || name === "Error" ? text : `${excerpt(name, 40)}: ${text}`;
}

/**
 * Matches a stack frame such as `at f (<input>:3:14)`. The file is `<input>` for a note's script, or the path of a
 * view.
 */
const CALL = /^ +at (?:.*? \()?(<input>|.+\.js):(\d+)(?::\d+)?\)?$/gm;

/**
 * Returns the line of the note's script in which an error was thrown, and a prefix such as `in view.js:3: ` if it was
 * in a view.
 */
function placeOf({ stack }: Thrown): { line: number | null; inView: string } {
  const calls = [...stack.matchAll(CALL)].map(([, file = "", line]) => ({ file, line: Number(line) }));
  const [innermost] = calls;
  const inView = innermost && innermost.file !== "<input>" ? `in ${innermost.file}:${innermost.line}: ` : "";
  return { line: calls.find(({ file }) => file === "<input>")?.line ?? null, inView };
}

/** Validates the description of an error that came from the sandbox. */
export function thrownOf(json: Json | undefined): Thrown {
  const text = (key: string): string => textOrEmpty(isObject(json) && json[key]).slice(0, 10_000);
  return { name: text("name"), message: text("message"), stack: text("stack") };
}

/**
 * Converts a thrown value to a `ScriptError`. `refusals` are the unsupported features that the script tried to use. A
 * missing global such as `fetch` reads as undefined, so a `TypeError` in the same line is reported as that missing
 * feature.
 */
export function errorOfThrown(thrown: Thrown, refusals: Thrown[] = []): ScriptError {
  const { line, inView } = placeOf(thrown);
  const isHere = (place: ReturnType<typeof placeOf>): boolean => place.line === line && place.inView === inView;
  const cause = (thrown.name === "TypeError" && refusals.findLast((each) => isHere(placeOf(each)))) || thrown;
  const earlier = cause.name === "OutOfScope" ? undefined : refusals.at(-1);
  return new ScriptError(
    inView + causeOfThrown(cause) + (earlier ? `; before that, ${causeOfThrown(earlier)}` : ""),
    line,
  );
}

import { VoriError } from "../../../common/errors.ts";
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

/**
 * Globals that exist in Obsidian but not in the sandbox, each with the explanation that replaces its `ReferenceError`.
 */
const MISSING_NAMES: [names: RegExp, purpose: string][] = [
  [/^(?:fetch|request|requestUrl|XMLHttpRequest|WebSocket)$/, "uses the network"],
  [/^(?:process|Buffer|__dirname|electron)$/, "reaches for the computer that it runs on"],
  [/^(?:renderChart|renderHeatmap\w*|Chart|d3|echarts|Plotly|mermaid)$/, "draws a chart with another plugin"],
  [/^(?:customJS|cJS|forceLoadCustomJS)$/, "needs the plugin CustomJS"],
  [/^tp$/, "needs the plugin Templater"],
  [/^(?:localStorage|sessionStorage|indexedDB)$/, "uses the app's storage"],
  [/^(?:obsidian|Notice|Modal|MarkdownRenderer|navigator|\w+Observer)$/, "works with the app's window"],
];

/** Builds the error message for a feature that works in Obsidian but not in vori. */
const outOfScope = (purpose: string): string => `this script ${purpose}, which vori does not support`;

function causeOfThrown({ name, message }: Thrown): string {
  if (name === "OutOfScope") return outOfScope(message);
  if (message === "stack overflow") return TOO_DEEP;
  if (name === "InternalError" && message === "out of memory") return outOfMemory().message;
  if (message === "unexpected token in expression: ''") return `${name}: the code ends too early`;
  const missing = name === "ReferenceError" ? /^'(.+)' is not defined$/.exec(message)?.[1] : undefined;
  const [, purpose] = MISSING_NAMES.find(([names]) => names.test(missing ?? "")) ?? [];
  if (purpose) return outOfScope(`${purpose} (${missing})`);
  const text = excerpt(message.replace(/\s+/g, " "), 300);
  return name === "" || name === "Error" ? text : `${excerpt(name, 40)}: ${text}`;
}

/**
 * Matches a stack frame such as `at f (<input>:3:14)`. The file is `<input>` for a note's script, or the path of a
 * view.
 */
const CALL = /^ +at (?:.*? \()?(<input>|.+\.js):(\d+)(?::\d+)?\)?$/gm;

export function errorOfThrown(thrown: Thrown): ScriptError {
  const calls = [...thrown.stack.matchAll(CALL)].map(([, file = "", line]) => ({ file, line: Number(line) }));
  const [innermost] = calls;
  const inView = innermost && innermost.file !== "<input>" ? `in ${innermost.file}:${innermost.line}: ` : "";
  return new ScriptError(inView + causeOfThrown(thrown), calls.find(({ file }) => file === "<input>")?.line ?? null);
}

import { VoriError } from "../../../common/errors.ts";
import { excerpt } from "../../../common/text.ts";
import { MAX_MEMORY_BYTES } from "./limits.ts";
import type { Thrown } from "./messages.ts";

/** A script failed. The message is the cause alone. */
export class ScriptError extends VoriError {
  constructor(
    cause: string,
    /** Within the script, from 1, if it is known. */
    readonly line: number | null = null,
  ) {
    super("usage", cause);
  }
}

/** A script passed a limit. Unlike other failures, it cannot catch this one. */
export class ScriptStopped extends ScriptError {}

/** As under `ulimit -v`. It says nothing about the script. */
export class NoSandbox extends VoriError {
  constructor() {
    super("usage", "scripts need WebAssembly, which does not load here");
  }
}

export const outOfMemory = (): ScriptStopped =>
  new ScriptStopped(`this script needs more than the limit of ${MAX_MEMORY_BYTES >> 20} MiB of memory`);

export const TOO_DEEP = "this script's calls are nested deeper than the limit allows";

/** What the names are for that scripts find in Obsidian and not here. */
const MISSING_NAMES: [names: RegExp, purpose: string][] = [
  [/^(?:fetch|request|requestUrl|XMLHttpRequest|WebSocket)$/, "uses the network"],
  [/^(?:process|Buffer|__dirname|electron)$/, "reaches for the computer that it runs on"],
  [/^(?:renderChart|renderHeatmap\w*|Chart|d3|echarts|Plotly|mermaid)$/, "draws a chart with another plugin"],
  [/^(?:customJS|cJS|forceLoadCustomJS)$/, "needs the plugin CustomJS"],
  [/^tp$/, "needs the plugin Templater"],
  [/^(?:localStorage|sessionStorage|indexedDB)$/, "uses the app's storage"],
  [/^(?:obsidian|Notice|Modal|MarkdownRenderer|navigator|\w+Observer)$/, "works with the app's window"],
];

/** The sentence for something that a script can do in Obsidian and not in vori. */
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

/** A call in a stack: `at f (<input>:3:14)`. QuickJS calls a script's own text `<input>`, and a view has its path. */
const CALL = /^ +at (?:.*? \()?(<input>|.+\.js):(\d+)(?::\d+)?\)?$/gm;

export function errorOfThrown(thrown: Thrown): ScriptError {
  const calls = [...thrown.stack.matchAll(CALL)].map(([, file = "", line]) => ({ file, line: Number(line) }));
  const [innermost] = calls;
  const inView = innermost && innermost.file !== "<input>" ? `in ${innermost.file}:${innermost.line}: ` : "";
  return new ScriptError(inView + causeOfThrown(thrown), calls.find(({ file }) => file === "<input>")?.line ?? null);
}

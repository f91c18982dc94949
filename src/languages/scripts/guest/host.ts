// The code in this folder runs inside the sandbox and provides the API for notes' scripts. `dataview/main.ts` and
// `tasks/main.ts` are its two entry points. Both install the globals of `globals.ts` and then handle the host's
// requests. This file is their only channel to the host, and so to the vault.
import type { Json } from "../../../common/json.ts";
import type { CommonRequests, Exchange, Library, Reply, Thrown } from "../sandbox/messages.ts";
import { messageOf, registerSource, SCRIPT_NAME } from "./sources.ts";

// `sandbox/programs.ts` passes these four functions in as parameters. They are not globals, so scripts cannot call
// them.
declare function askHost(request: string): string;
declare function evaluate(source: string, fileName: string): unknown;
declare function compile(source: string, fileName: string): void;
declare function loadLibrary(name: Library): unknown;

// Keep the original functions, because a script may overwrite `JSON.parse` or `JSON.stringify`.
const { parse, stringify } = JSON;

type Requester<Requests> = <Name extends keyof Requests>(
  name: Name,
  ...args: Requests[Name] extends (...args: infer Args) => unknown ? Args : never
) => Requests[Name] extends (...args: never[]) => infer Result ? Result : never;

/** Maps a request's JSON to its preloaded reply, which saves asking the host. See `host/shared-replies.ts`. */
const preloaded = new Map<string, string>();

export function learnReplies(exchanges: Exchange[]): void {
  for (const [request, reply] of exchanges) preloaded.set(request, reply);
}

export function* preloadedRequests(): Generator<[name: string, ...args: Json[]]> {
  for (const request of preloaded.keys()) yield parse(request);
}

/** True if the request has a preloaded reply that equals `value`. */
export function isPreloadedAs(request: Json[], value: unknown): boolean {
  const reply = preloaded.size > 0 && preloaded.get(stringify(request));
  return typeof reply === "string" && reply === stringify({ value });
}

/** Creates a typed function that sends a request to the host and returns the reply, or throws the host's error. */
export function createRequester<Requests>(): Requester<Requests> {
  return (...request) => {
    const text = stringify(request);
    const reply = parse(preloaded.get(text) ?? askHost(text));
    if (reply.thrown) throw new Error(reply.thrown.message);
    return reply.value;
  };
}

export const askCommon = createRequester<CommonRequests>();

/** Evaluates source in the global scope, and returns the value of its last statement. */
export function evaluateSource(source: string, fileName = SCRIPT_NAME): unknown {
  registerSource(source, fileName);
  return evaluate(source, fileName);
}

/** Throws a `SyntaxError` if the source does not parse. Nothing is run. */
export const checkSyntax = (source: string): void => compile(source, SCRIPT_NAME);

/** Returns a function that loads a library on its first call and caches it. */
export function lazyLibrary<Exports>(name: Library, prepare?: (exports: Exports) => void): () => Exports {
  let loaded: Exports | undefined;
  return () => {
    if (loaded) return loaded;
    loaded = loadLibrary(name) as Exports;
    prepare?.(loaded);
    return loaded;
  };
}

export function describeThrown(error: unknown): Thrown {
  if (error instanceof Error) return { name: error.name, message: messageOf(error), stack: error.stack ?? "" };
  const text = String(error);
  return { name: "", message: text === "[object Object]" ? stringify(error) : text, stack: "" };
}

type Handlers = Record<string, (...args: never[]) => unknown>;

/** Creates an entry point's exported function, which dispatches each JSON request from the host to a handler. */
export function createDispatcher(handlers: Handlers): (request: string, ...values: never[]) => string {
  return (request, ...values) => {
    try {
      const [name, ...args]: [string, ...never[]] = parse(request);
      return stringify({ value: handlers[name]?.(...args, ...values) });
    } catch (error) {
      return stringify({ thrown: describeThrown(error) } satisfies Reply);
    }
  };
}

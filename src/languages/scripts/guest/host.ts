// The code in this folder runs inside the sandbox, around the scripts of notes. `dataview/main.ts` and `tasks/main.ts`
// are its two programs. Both set up the globals of `globals.ts`, and then answer the host's requests. Whatever they need
// of the vault, they ask the host for through this file.
import type { CommonRequests, Library, Reply, Thrown } from "../sandbox/messages.ts";

// `sandbox/programs.ts` passes these four in. They are no globals, so a script cannot call them.
declare function askHost(request: string): string;
declare function evaluate(source: string, fileName: string): unknown;
declare function compile(source: string, fileName: string): void;
declare function loadLibrary(name: Library): unknown;

// A script may replace these on `JSON`.
const { parse, stringify } = JSON;

type Asker<Requests> = <Name extends keyof Requests>(
  name: Name,
  ...args: Requests[Name] extends (...args: infer Args) => unknown ? Args : never
) => Requests[Name] extends (...args: never[]) => infer Result ? Result : never;

/** Gives the function through which a program puts its own kind of requests to the host. */
export function asker<Requests>(): Asker<Requests> {
  return (...request) => {
    const reply = parse(askHost(stringify(request)));
    if (reply.thrown) throw new Error(reply.thrown.message);
    return reply.value;
  };
}

export const askCommon = asker<CommonRequests>();

/** The name by which errors tell a note's own script from a view or from this program. */
const SCRIPT_NAME = "<input>";

/** The value of a program's last statement. It sees the globals and nothing of this code. */
export const valueOfSource = (source: string, fileName = SCRIPT_NAME): unknown => evaluate(source, fileName);

/** Throws a `SyntaxError` if the source does not parse. Nothing is run. */
export const requireSyntax = (source: string): void => compile(source, SCRIPT_NAME);

/** Gives a function that loads a library when it is first called. */
export function lazyLibrary<Exports>(name: Library, prepare?: (exports: Exports) => void): () => Exports {
  let loaded: Exports | undefined;
  return () => {
    if (loaded) return loaded;
    loaded = loadLibrary(name) as Exports;
    prepare?.(loaded);
    return loaded;
  };
}

function describeThrown(error: unknown): Thrown {
  if (error instanceof Error) return { name: error.name, message: error.message, stack: error.stack ?? "" };
  return { name: "", message: String(error), stack: "" };
}

/** Makes the function that a program exports, which answers each request of the host. */
export function answering(handlers: Record<string, (...args: never[]) => unknown>): (request: string) => string {
  return (request) => {
    try {
      const [name, ...args]: [string, ...never[]] = parse(request);
      return stringify({ value: handlers[name]?.(...args) });
    } catch (error) {
      return stringify({ thrown: describeThrown(error) } satisfies Reply);
    }
  };
}

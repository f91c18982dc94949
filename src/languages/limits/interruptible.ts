// Runs code that may be very slow in QuickJS, which can be stopped even in the middle of a regular expression. Bun
// cannot. This QuickJS instance is separate from the one for notes' scripts, because a running script may be the
// caller.
import type { Json } from "../../common/json.ts";
import { type Handle, QuickJs, type Supervisor, UNDEFINED_HANDLE } from "../scripts/sandbox/quickjs.ts";
import { checkTime } from "./clock.ts";

const SUPERVISOR: Supervisor = { tick: checkTime, now: () => 0, call: () => UNDEFINED_HANDLE };

let idle: { engine: QuickJs; functions: Map<string, Handle> } | undefined;

/**
 * Calls the function whose source is `source`, under the running clock. Returns the text that it returns, or undefined
 * if it throws.
 */
export function callInterruptibly(source: string, ...args: Json[]): string | undefined {
  const { engine, functions } = idle ?? { engine: new QuickJs(SUPERVISOR), functions: new Map<string, Handle>() };
  // An engine that is interrupted is left inconsistent, so it is kept only once the call has returned.
  idle = undefined;
  // JSON carries the null characters and lone surrogates that a C string would lose.
  const callee =
    functions.get(source) ??
    engine.evaluate(`((run) => (json) => JSON.stringify(run(...JSON.parse(json))))(${source})`, "host");
  functions.set(source, callee);
  const request = engine.newString(JSON.stringify(args));
  const reply = engine.call(callee, [request]);
  if (engine.takeException(reply)) return undefined;
  const result = String(JSON.parse(engine.textOf(reply)));
  engine.release(request);
  engine.release(reply);
  idle = { engine, functions };
  return result;
}

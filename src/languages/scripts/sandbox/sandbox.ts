// Runs the JavaScript of notes, which may come from a stranger, in QuickJS and never in the host's own engine.
//
// `quickjs.ts` holds the engine. `programs.ts` loads a program of `guest/` into it, which gives scripts their `dv` or
// their `task`. A `Sandbox` is one run of such a program, from a snapshot, so no script sees what another did. The
// program and the host put requests to each other as JSON (`messages.ts`), and a script can reach nothing else.
import { causeOf, VoriError } from "../../../common/errors.ts";
import { getOwn, isObject, type Json } from "../../../common/json.ts";
import { excerpt } from "../../../common/text.ts";
import type { QueryContext } from "../../../core/select/query-context.ts";
import { errorOfThrown, outOfMemory, ScriptError, ScriptStopped, TOO_DEEP } from "./errors.ts";
import { fileHandlers } from "./files.ts";
import { callIntl } from "./intl.ts";
import { MAX_MEMORY_BYTES, Stopwatch, secondsForNextScript } from "./limits.ts";
import type { Program } from "./messages.ts";
import { HOST_FUNCTIONS, isLibrary, Programs } from "./programs.ts";
import { type Handle, NOTHING, type Supervisor } from "./quickjs.ts";
import { requireList, requireText } from "./requests.ts";

type AnyHandlers = Record<string, (...args: Json[]) => unknown>;

const MAX_HINTS = 10;

let programs: Programs | undefined;

/** There is one engine, so a sandbox lasts only until the next is made. Use it without waiting in between. */
export class Sandbox {
  private readonly programs: Programs;
  private readonly answer: Handle;
  private readonly handlers: AnyHandlers;
  private readonly limit: { seconds: number; isShortened: boolean };
  private readonly supervisor: Supervisor = {
    tick: () => this.checkTime(),
    now: () => this.context.now,
    call: (id, args) => this.hostFunction(id, args),
  };
  private spentSeconds = 0;
  /** Only while the engine runs. */
  private stopwatch: Stopwatch | undefined;
  /** Once it is set, the engine was left in the middle of its work, and must not go on. */
  private stop: ScriptError | undefined;
  private sentCharacters = 0;
  private hints = 0;

  constructor(
    program: Program,
    private readonly context: QueryContext,
    handlers: AnyHandlers,
  ) {
    programs ??= new Programs();
    this.programs = programs;
    this.answer = programs.start(program, this.supervisor);
    this.limit = secondsForNextScript(context);
    const hint = (text?: Json): void => {
      if (++this.hints <= MAX_HINTS) context.notices.hint(excerpt(requireText(text), 200));
    };
    this.handlers = { ...fileHandlers(context), intl: callIntl, hint, ...handlers };
  }

  /** Puts a request to the program. Throws a `ScriptError` if a script fails in it, or passes a limit. */
  ask(name: string, ...args: Json[]): Json {
    const { engine } = this.programs;
    const reply = this.supervised(() => {
      const request = engine.newString(JSON.stringify([name, ...args]));
      const result = engine.call(this.answer, [request]);
      const text = engine.thrownBy(result) ? "null" : engine.textOf(result);
      engine.release(request);
      engine.release(result);
      return JSON.parse(text) as Json;
    });
    if (!isObject(reply)) throw new ScriptError("this script has broken what it runs in");
    if (!isObject(reply.thrown)) return reply.value ?? null;
    const { name: kind, message, stack } = reply.thrown;
    const text = (part: Json | undefined): string => (typeof part === "string" ? part.slice(0, 10_000) : "");
    throw errorOfThrown({ name: text(kind), message: text(message), stack: text(stack) });
  }

  /** Lets every promise go as far as it can. Nothing else will ever happen, since there are no timers and no events. */
  runJobs(): void {
    this.supervised(() => this.programs.engine.runJobs());
  }

  /** Also for the host's own long work on a script's behalf. */
  checkTime(): void {
    const { seconds, isShortened } = this.limit;
    if (!this.stopwatch?.hasReached(seconds - this.spentSeconds)) return;
    throw new ScriptStopped(
      isShortened
        ? "this script was stopped, because the note's scripts together have used up their time"
        : `this script was stopped at the time limit of ${Math.round(seconds)} seconds`,
    );
  }

  private supervised<Result>(work: () => Result): Result {
    if (this.programs.engine.supervisor !== this.supervisor) throw new Error("A later sandbox has replaced this one.");
    if (this.stop) throw this.stop;
    // A request may come back into the sandbox, as when a function of the query language calls a script's.
    const isOutermost = this.stopwatch === undefined;
    this.stopwatch ??= new Stopwatch();
    try {
      return work();
    } catch (error) {
      this.stop ??= stopFor(error);
      throw this.stop;
    } finally {
      if (isOutermost) {
        const { seconds } = this.stopwatch;
        this.spentSeconds += seconds;
        this.context.options.scriptTime.spentSeconds += seconds;
        this.stopwatch = undefined;
      }
    }
  }

  private hostFunction(id: number, args: Handle[]): Handle {
    const { engine } = this.programs;
    const [first = "", second = ""] = args.map((handle) => engine.textOf(handle));
    // The host may keep what it is sent, so that counts as memory too.
    this.sentCharacters += first.length;
    if (this.sentCharacters > MAX_MEMORY_BYTES) throw outOfMemory();
    switch (HOST_FUNCTIONS[id]) {
      case "askHost":
        return engine.newString(this.reply(first));
      case "evaluate":
        return engine.evaluate(first, second);
      case "compile":
        return engine.compile(first, second);
      default:
        return isLibrary(first) ? engine.copy(this.programs.library(first)) : NOTHING;
    }
  }

  private reply(request: string): string {
    this.checkTime();
    try {
      const [name, ...args] = requireList(JSON.parse(request));
      const value = getOwn(this.handlers, requireText(name))?.(...args);
      if (!this.stop) return JSON.stringify({ value });
    } catch (error) {
      if (error instanceof ScriptStopped) throw error;
      if (!this.stop)
        return JSON.stringify({
          thrown: { name: "Error", message: error instanceof VoriError ? error.brief : causeOf(error), stack: "" },
        });
    }
    throw this.stop;
  }
}

/** The host's own stack may run out before that of the engine, and the engine may trap. */
function stopFor(error: unknown): ScriptError {
  if (error instanceof ScriptError) return error;
  if (error instanceof RangeError && /call stack/i.test(error.message)) return new ScriptStopped(TOO_DEEP);
  return new ScriptStopped(`this script has broken what it runs in (${causeOf(error)})`);
}

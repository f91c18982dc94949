// Runs the JavaScript in notes, which is untrusted, in QuickJS and never in the host's own engine.
//
// `sandbox/` wraps the engine, and starts a program from `guest/` in it, which provides `dv` or `task` to scripts. A
// `Sandbox` is one run of such a program. It starts from a snapshot, so scripts cannot affect each other. The program and
// the host exchange JSON requests (`sandbox/messages.ts`), and a script can reach nothing else. The other files of this
// folder answer the requests that both programs send.

import { causeOf, VoriError } from "../../../common/errors.ts";
import { getOwn, isObject, type Json } from "../../../common/json.ts";
import { excerpt } from "../../../common/text.ts";
import type { QueryContext } from "../../../core/select/query-context.ts";
import { withTimeLimit } from "../../limits/time-limit.ts";
import { errorOfThrown, outOfMemory, ScriptError, ScriptStopped, TOO_DEEP, thrownOf } from "../sandbox/errors.ts";
import { MAX_MEMORY_BYTES, Stopwatch, secondsForNextScript } from "../sandbox/limits.ts";
import type { Exchange, Program, Thrown } from "../sandbox/messages.ts";
import { HOST_FUNCTIONS, type Image, isLibrary, Programs } from "../sandbox/programs.ts";
import { type Handle, type Supervisor, UNDEFINED_HANDLE } from "../sandbox/quickjs.ts";
import { requireList, requireText } from "../sandbox/requests.ts";
import { fileHandlers, SHARED_FILE_REQUESTS } from "./files.ts";
import { callIntl } from "./intl.ts";
import { type SharedReplies, sharedRepliesOf } from "./shared-replies.ts";
import { WEB_HANDLERS } from "./web.ts";

type AnyHandlers = Record<string, (...args: Json[]) => unknown>;

/** Controls how a script reuses the host's replies to earlier scripts. See `shared-replies.ts`. */
export interface Sharing {
  /** True for a request to the program's own handlers whose reply depends on nothing but the vault. */
  isShared(name: string, args: Json[]): boolean;
  /**
   * True to start from the memory image with preloaded replies. For a script that reads little, copying that image
   * would cost more than it saves.
   */
  wantsImage: boolean;
}

const MAX_HINTS = 10;
/** Replies are preloaded this many at a time, so that parsing them leaves no large gaps in the image. */
const PRELOAD_BATCH = 500;

let programs: Programs | undefined;

/**
 * One run of a guest program. All sandboxes share one engine, so creating one invalidates the previous one: use it
 * synchronously.
 */
export class Sandbox {
  private readonly programs: Programs;
  private readonly answer: Handle;
  private readonly shared: SharedReplies;
  private readonly handlers: AnyHandlers;
  private readonly limit: { seconds: number; isShortened: boolean };
  private readonly supervisor: Supervisor = {
    tick: () => this.checkTime(),
    now: () => this.context.now + this.clockAhead,
    call: (id, args) => this.hostFunction(id, args),
  };
  private spentSeconds = 0;
  /** Times the current call into the engine. Undefined while the engine is idle. */
  private stopwatch: Stopwatch | undefined;
  /**
   * The error that interrupted the engine. Once it is set, the engine's state is inconsistent and every call rethrows
   * it.
   */
  private fatalError: ScriptError | undefined;
  private sentCharacters = 0;
  private hints = 0;
  private readonly refusals: Thrown[] = [];
  /** The milliseconds that the script has waited for its timers. */
  private clockAhead = 0;

  constructor(
    program: Program,
    private readonly context: QueryContext,
    handlers: AnyHandlers,
    private readonly sharing?: Sharing,
  ) {
    programs ??= new Programs();
    this.programs = programs;
    this.shared = sharedRepliesOf(context.graph)(program);
    const build = (exchanges: Exchange[]): Image | undefined =>
      Sandbox.preloaded(program, context, handlers, exchanges);
    const image = sharing?.wantsImage ? this.shared.imageFrom(build) : undefined;
    this.answer = programs.start(program, this.supervisor, image);
    this.limit = secondsForNextScript(context);
    const hint = (text?: Json): void => {
      if (++this.hints <= MAX_HINTS) context.notices.hint(excerpt(requireText(text), 200));
    };
    const refused = (refusal?: Json): void => {
      if (this.refusals.length < MAX_HINTS) this.refusals.push(thrownOf(refusal));
    };
    const advanceClock = (milliseconds?: Json): void => {
      this.clockAhead += Number(milliseconds) || 0;
    };
    const own = { intl: callIntl, hint, refused, advanceClock };
    this.handlers = { ...fileHandlers(context), ...WEB_HANDLERS, ...own, ...handlers };
  }

  /**
   * Builds a memory image with these replies preloaded, or returns undefined if that exceeds a script's limits. The
   * time that this takes does not count against the note's scripts.
   */
  private static preloaded(
    program: Program,
    context: QueryContext,
    handlers: AnyHandlers,
    exchanges: Exchange[],
  ): Image | undefined {
    const sandbox = new Sandbox(program, context.fork(context.graph, { scriptTime: { spentSeconds: 0 } }), handlers);
    try {
      for (let at = 0; at < exchanges.length; at += PRELOAD_BATCH)
        sandbox.ask("learnReplies", exchanges.slice(at, at + PRELOAD_BATCH));
      sandbox.ask("preload");
      return sandbox.programs.save(sandbox.answer);
    } catch (error) {
      if (error instanceof ScriptError) return undefined;
      throw error;
    }
  }

  /**
   * Sends a request to the guest program and returns its reply. Throws a `ScriptError` if a script fails or exceeds a
   * limit.
   */
  ask(name: string, ...args: Json[]): Json {
    return this.send([name, ...args], []);
  }

  /** Runs all pending promise jobs. */
  runJobs(): void {
    this.supervised(() => this.programs.engine.runJobs());
  }

  /** Throws the reason of a rejected promise that nothing has handled, if there is one. */
  checkRejections(): void {
    const reason = this.programs.engine.unhandledRejection;
    if (reason !== undefined) this.send(["rethrow"], [reason]);
  }

  /** An error for each unsupported feature that the script tried to use, even if it caught the exception. */
  get refusalErrors(): ScriptError[] {
    return this.refusals.map((refusal) => errorOfThrown(refusal));
  }

  /** Warns of each unsupported feature that the script tried to use before it finished successfully. */
  warnOfRefusals(): void {
    for (const { message } of this.refusalErrors)
      this.context.notices.hint(`${message}, so its result may be incomplete`);
  }

  /** Throws if the script's time is up. The host also calls this during long work that a script requested. */
  checkTime(): void {
    const { seconds, isShortened } = this.limit;
    if (!this.stopwatch?.hasReached(seconds - this.spentSeconds)) return;
    throw new ScriptStopped(
      isShortened
        ? "this script was stopped, because the note's scripts together have used up their time"
        : `this script was stopped at the time limit of ${Math.round(seconds)} seconds`,
    );
  }

  /**
   * Sends a message to the guest program. `values` are handles to values inside the engine, passed to the handler as
   * extra arguments.
   */
  private send(message: Json[], values: Handle[]): Json {
    const { engine } = this.programs;
    const reply = this.supervised(() => {
      const request = engine.newString(JSON.stringify(message));
      const result = engine.call(this.answer, [request, ...values]);
      const text = engine.takeException(result) ? "null" : engine.textOf(result);
      engine.release(request);
      engine.release(result);
      return JSON.parse(text) as Json;
    });
    if (!isObject(reply)) throw new ScriptError("this script has broken what it runs in");
    if (isObject(reply.thrown)) throw errorOfThrown(thrownOf(reply.thrown), this.refusals);
    return reply.value ?? null;
  }

  /** Runs work of the engine, or of the host on the script's behalf, within the script's time limit. */
  supervised<Result>(work: () => Result): Result {
    if (this.programs.engine.supervisor !== this.supervisor) throw new Error("A later sandbox has replaced this one.");
    if (this.fatalError) throw this.fatalError;
    // Calls can nest, as when a Dataview function calls back into the script. Only the outermost call is timed.
    const isOutermost = this.stopwatch === undefined;
    this.stopwatch ??= new Stopwatch();
    try {
      return withTimeLimit(this.supervisor.tick, work);
    } catch (error) {
      this.fatalError ??= toFatalError(error);
      throw this.fatalError;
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
    // Count messages against the memory limit, because the host may keep their content.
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
        return isLibrary(first) ? engine.copy(this.programs.library(first)) : UNDEFINED_HANDLE;
    }
  }

  private reply(request: string): string {
    this.checkTime();
    try {
      const [name, ...args] = requireList(JSON.parse(request));
      const kind = requireText(name);
      const reply = JSON.stringify({ value: getOwn(this.handlers, kind)?.(...args) });
      const isShared = this.sharing && (SHARED_FILE_REQUESTS.includes(kind) || this.sharing.isShared(kind, args));
      if (isShared) this.shared.record(request, reply);
      if (!this.fatalError) return reply;
    } catch (error) {
      if (error instanceof ScriptStopped) throw error;
      if (!this.fatalError)
        return JSON.stringify({
          thrown: { name: "Error", message: error instanceof VoriError ? error.brief : causeOf(error), stack: "" },
        });
    }
    throw this.fatalError;
  }
}

/**
 * Converts an error that interrupted the engine, such as a host stack overflow or a WebAssembly trap, to a
 * `ScriptError`.
 */
function toFatalError(error: unknown): ScriptError {
  if (error instanceof ScriptError) return error;
  if (error instanceof RangeError && /call stack/i.test(error.message)) return new ScriptStopped(TOO_DEEP);
  return new ScriptStopped(`this script has broken what it runs in (${causeOf(error)})`);
}

// Runs requests on a worker thread, and includes the code for both threads. vori's servers use it to enforce time
// limits, because a running regular expression or SQLite query can only be interrupted by terminating its thread.
import { parentPort, Worker } from "node:worker_threads";
import { causeOf, VoriError } from "./errors.ts";
import { collectGarbage } from "./garbage.ts";
import { countOf } from "./text.ts";

/** The longest delay that `setTimeout` accepts. A longer one fires immediately. */
const MAX_TIMER_MS = 2 ** 31 - 1;

export type Reply<Result> = { result: Result } | { error: string; isTimeout?: true };

const CANCELLED: Reply<never> = { error: "The call was cancelled." };

interface Limits {
  seconds: number;
  /**
   * How long a cancelled request may keep running before the worker is terminated. Termination loses the vault that the
   * worker has loaded, so it is cheaper to let a short request finish.
   */
  graceMs?: number;
}

/** Runs requests one at a time. A worker that was stopped or has crashed is replaced for the next request. */
export class StoppableWorker<Request, Result> {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  /** Sets an additional time limit on the request that is running. */
  private limitRunning: ((seconds: number) => void) | undefined;

  /** `script` must be an entry point of the build, which puts those in the same folder as the bundled code. */
  constructor(
    private readonly script: URL,
    private limits: Limits,
  ) {}

  run(request: Request, signal?: AbortSignal): Promise<Reply<Result>> {
    const reply = this.queue.then(() => (signal?.aborted ? CANCELLED : this.send(request, signal)));
    this.queue = reply.then(() => {});
    return reply;
  }

  /** True while a request is running. One that waits in the queue starts before any timer can see the gap. */
  get isBusy(): boolean {
    return this.limitRunning !== undefined;
  }

  /** Lowers the time limit, also for the request that is running. */
  shortenLimit(seconds: number): void {
    this.limits = { ...this.limits, seconds: Math.min(this.limits.seconds, seconds) };
    this.limitRunning?.(this.limits.seconds);
  }

  /** Ends the thread, which frees its memory. Call it only while no request is pending. */
  stop(): void {
    void this.worker?.terminate();
    this.worker = undefined;
  }

  private start(): Worker {
    const worker = new Worker(this.script);
    const forget = (): void => {
      if (this.worker === worker) this.worker = undefined;
    };
    // Without a listener, an error between two requests would end the whole process.
    return worker.on("error", forget).on("exit", forget);
  }

  private send(request: Request, signal: AbortSignal | undefined): Promise<Reply<Result>> {
    this.worker ??= this.start();
    const { worker } = this;
    return new Promise((resolve) => {
      const timers: NodeJS.Timeout[] = [];
      const settle = (reply: Reply<Result>): void => {
        timers.forEach(clearTimeout);
        this.limitRunning = undefined;
        signal?.removeEventListener("abort", cancel);
        worker.off("message", settle).off("error", crash).off("exit", exit).unref();
        resolve(reply);
      };
      const abandon = (reply: Reply<Result>): void => {
        this.stop();
        settle(reply);
      };
      const crash = (error: unknown): void => abandon({ error: causeOf(error) });
      const exit = (): void => abandon({ error: "The worker thread ended unexpectedly." });
      const cancel = (): void => void timers.push(setTimeout(() => abandon(CANCELLED), this.limits.graceMs ?? 0));
      this.limitRunning = (seconds) => {
        const reply = {
          error: `Stopped at the time limit of ${countOf(seconds, "second")}.`,
          isTimeout: true,
        } as const;
        timers.push(setTimeout(abandon, Math.min(seconds * 1000, MAX_TIMER_MS), reply));
      };
      this.limitRunning(this.limits.seconds);
      signal?.addEventListener("abort", cancel);
      worker.on("message", settle).on("error", crash).on("exit", exit).postMessage(request);
    });
  }
}

/**
 * Answers requests inside the worker thread. `ceilingBytes` is the memory use above which garbage is collected between
 * requests.
 */
export function answerRequests<Request, Result>(
  answer: (request: Request) => Promise<Result>,
  ceilingBytes?: number,
): void {
  parentPort?.on("message", async (request: Request) => {
    const reply: Reply<Result> = await answer(request).then(
      (result) => ({ result }),
      (error) => ({ error: error instanceof VoriError ? error.message : causeOf(error) }),
    );
    parentPort?.postMessage(reply);
    collectGarbage(ceilingBytes);
  });
}

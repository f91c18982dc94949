import { Worker } from "node:worker_threads";
import { causeOf } from "../common/errors.ts";
import { countOf } from "../common/text.ts";
import type { Reply, Request } from "./messages.ts";

/** The longest delay that `setTimeout` accepts. A longer one fires immediately. */
const MAX_TIMER_MS = 2 ** 31 - 1;
/** How long a call may still run once the client has closed its input. */
const SHUTDOWN_SECONDS = 3;

const CANCELLED = "The call was cancelled.";

/**
 * Runs requests one at a time on a worker thread. Only terminating a thread can interrupt a regular expression or
 * SQLite.
 */
export class Runner {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();
  /** Sets an additional time limit on the call that is running. */
  private limitRunning: ((seconds: number) => void) | undefined;

  constructor(private seconds: number) {}

  run(request: Request, signal: AbortSignal): Promise<Reply> {
    const reply = this.queue.then(() => (signal.aborted ? { error: CANCELLED } : this.send(request, signal)));
    this.queue = reply;
    return reply;
  }

  /** Shortens the time limit during shutdown, so that pending calls are answered but cannot keep the process alive. */
  beginShutdown(): void {
    this.seconds = Math.min(this.seconds, SHUTDOWN_SECONDS);
    this.limitRunning?.(this.seconds);
  }

  private send(request: Request, signal: AbortSignal): Promise<Reply> {
    // The build puts `worker.js` beside every chunk, in the package and in the binary.
    const worker = this.worker ?? new Worker(new URL("./worker.js", import.meta.url));
    this.worker = worker;
    return new Promise((resolve) => {
      const timers: NodeJS.Timeout[] = [];
      const settle = (reply: Reply): void => {
        timers.forEach(clearTimeout);
        this.limitRunning = undefined;
        signal.removeEventListener("abort", cancel);
        worker.off("message", settle).off("error", crash).unref();
        resolve(reply);
      };
      const abandon = (error: string): void => {
        this.worker = undefined;
        void worker.terminate();
        settle({ error });
      };
      const crash = (error: unknown): void => abandon(causeOf(error));
      const cancel = (): void => abandon(CANCELLED);
      this.limitRunning = (seconds) => {
        const message = `Stopped at the time limit of ${countOf(seconds, "second")}. Ask something narrower or simpler.`;
        timers.push(setTimeout(abandon, Math.min(seconds * 1000, MAX_TIMER_MS), message));
      };
      this.limitRunning(this.seconds);
      signal.addEventListener("abort", cancel);
      worker.on("message", settle).on("error", crash).postMessage(request);
    });
  }
}

import { Worker } from "node:worker_threads";
import { causeOf } from "../common/errors.ts";
import { countOf } from "../common/text.ts";
import type { Reply, Request } from "./messages.ts";

/** Answers calls one at a time on another thread, since only a thread can be stopped inside a regular expression or SQLite. */
export class Runner {
  private worker: Worker | undefined;
  private queue: Promise<unknown> = Promise.resolve();

  constructor(private readonly seconds: number) {}

  run(request: Request): Promise<Reply> {
    const reply = this.queue.then(() => this.send(request));
    this.queue = reply;
    return reply;
  }

  private send(request: Request): Promise<Reply> {
    // The build puts `worker.js` beside every chunk, in the package and in the binary.
    const worker = this.worker ?? new Worker(new URL("./worker.js", import.meta.url));
    this.worker = worker;
    return new Promise((resolve) => {
      const settle = (reply: Reply): void => {
        clearTimeout(timer);
        worker.off("message", settle).off("error", crash).unref();
        resolve(reply);
      };
      const abandon = (error: string): void => {
        this.worker = undefined;
        void worker.terminate();
        settle({ error });
      };
      const crash = (error: unknown): void => abandon(causeOf(error));
      const timer = setTimeout(
        abandon,
        this.seconds * 1000,
        `Stopped at the time limit of ${countOf(this.seconds, "second")}. Ask something narrower or simpler.`,
      );
      worker.on("message", settle).on("error", crash).postMessage(request);
    });
  }
}

import { expect, onTestFinished, test } from "vitest";
import { StoppableWorker } from "../../src/common/stoppable-worker.ts";

function start(limits) {
  const script = new URL("../support/echo-worker.js", import.meta.url);
  const worker = new StoppableWorker(script, { seconds: 100, ...limits });
  onTestFinished(() => worker.stop());
  return worker;
}

/** Sends a request, and cancels it once it is running. */
function cancelled(worker, request) {
  const controller = new AbortController();
  const reply = worker.run(request, controller.signal);
  setImmediate(() => controller.abort());
  return reply;
}

test.each([
  ["crash", "It broke"],
  ["exit", "The worker thread ended unexpectedly."],
])("after a %s, the next request gets a new thread", async (request, error) => {
  const worker = start();
  const [before, failed, after] = await Promise.all(["id", request, "id"].map((each) => worker.run(each)));
  expect(failed).toEqual({ error });
  expect(after.result).toBeGreaterThan(before.result);
});

test("cancelling stops a request that hangs, and skips one that waits", async () => {
  const worker = start();
  const replies = await Promise.all([cancelled(worker, "hang"), worker.run("crash", AbortSignal.abort())]);
  expect(replies).toEqual([{ error: "The call was cancelled." }, { error: "The call was cancelled." }]);
});

test("a cancelled request that ends within the grace keeps its thread", async () => {
  const worker = start({ graceMs: 100_000 });
  expect(await cancelled(worker, "id")).toEqual(await worker.run("id"));
});

test("the time limit stops a request that hangs", async () =>
  expect(await start({ seconds: 1 }).run("hang")).toEqual({
    error: "Stopped at the time limit of 1 second.",
    isTimeout: true,
  }));

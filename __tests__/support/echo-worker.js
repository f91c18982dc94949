// A worker for the tests of `StoppableWorker`. It does what the request names, and replies with its thread's id.
import { parentPort, threadId } from "node:worker_threads";

parentPort.on("message", (request) => {
  while (request === "hang");
  if (request === "crash") throw new Error("It broke");
  if (request === "exit") process.exit();
  parentPort.postMessage({ result: threadId });
});

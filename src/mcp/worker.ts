import { parentPort } from "node:worker_threads";
import { causeOf, usageError, VoriError } from "../common/errors.ts";
import { Session } from "../questions/session.ts";
import type { Reply, Request } from "./messages.ts";
import { clipText } from "./page.ts";
import { loadTools } from "./tools.ts";

const tools = loadTools();

/** The vault is listed and read afresh for each call, and nothing of it is kept. */
async function answer({ root, common, tool: name, input }: Request): Promise<Reply> {
  try {
    const tool = (await tools).get(name);
    if (!tool) throw usageError(`There is no tool "${name}".`);
    return { result: await tool.run(await Session.open(root, common), input) };
  } catch (error) {
    return { error: clipText(error instanceof VoriError ? error.message : causeOf(error)) };
  }
}

parentPort?.on("message", async (request: Request) => parentPort?.postMessage(await answer(request)));

import { parentPort } from "node:worker_threads";
import { inquire, noticesOf, openGraph } from "../answers/open.ts";
import { causeOf, usageError, VoriError } from "../common/errors.ts";
import type { Inquiry } from "../select/inquiry.ts";
import type { Reply, Request } from "./messages.ts";
import { clipNotices, clipText } from "./page.ts";
import { loadTools } from "./tools.ts";

const tools = loadTools();

/** The vault is listed and read afresh for each call, and nothing of it is kept. */
async function answer({ root, tool: name, input }: Request): Promise<Reply> {
  try {
    const tool = (await tools).get(name);
    if (!tool) throw usageError(`There is no tool "${name}".`);
    let inquiry: Inquiry | undefined;
    const result = await tool.run(input, (options) => {
      inquiry = inquire(openGraph(root), options);
      inquiry.mayBeStopped = true;
      return inquiry;
    });
    return { result: { ...result, notices: clipNotices(inquiry ? noticesOf(inquiry) : []) } };
  } catch (error) {
    return { error: clipText(error instanceof VoriError ? error.message : causeOf(error)) };
  }
}

parentPort?.on("message", async (request: Request) => parentPort?.postMessage(await answer(request)));

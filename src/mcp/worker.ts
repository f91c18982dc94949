import { parentPort } from "node:worker_threads";
import { openGraph, readingWarning } from "../answers/open.ts";
import { causeOf, usageError, VoriError } from "../common/errors.ts";
import { getOwn } from "../common/json.ts";
import { Inquiry } from "../select/inquiry.ts";
import type { Reply, Request } from "./messages.ts";
import { clip } from "./page.ts";
import { TOOLS } from "./tools.ts";

/** The vault is listed and read afresh for each call, and nothing of it is kept. */
async function answer({ root, tool: name, input }: Request): Promise<Reply> {
  try {
    const tool = getOwn(TOOLS, name);
    if (!tool) throw usageError(`There is no tool "${name}".`);
    const inquiry = new Inquiry(openGraph(root));
    const result = await tool.run(inquiry, input);
    if (result.total === 0) inquiry.explainEmpty();
    const warning = name === "check" ? undefined : readingWarning(inquiry.vault);
    return { result: { ...result, notices: clip([...(warning ? [warning] : []), ...inquiry.notices()]) } };
  } catch (error) {
    return { error: String(clip(error instanceof VoriError ? error.message : causeOf(error))) };
  }
}

parentPort?.on("message", async (request: Request) => parentPort?.postMessage(await answer(request)));

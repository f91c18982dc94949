import { parentPort } from "node:worker_threads";
import { causeOf, usageError, VoriError } from "../common/errors.ts";
import { collectGarbage } from "../common/garbage.ts";
import { useToolSyntax } from "../common/option-names.ts";
import { Session } from "../questions/session.ts";
import type { Reply, Request } from "./messages.ts";
import { clipText } from "./page.ts";
import { loadTools } from "./tools.ts";

useToolSyntax();
const tools = loadTools();

let session: Session | undefined;

/** Answers one tool call. The vault stays in memory between calls, and is refreshed before each. */
async function answer({ root, common, tool: name, input }: Request): Promise<Reply> {
  try {
    const tool = (await tools).get(name);
    if (!tool) throw usageError(`There is no tool "${name}".`);
    await session?.refresh();
    session ??= await Session.open(root, common);
    return { result: await tool.run(session, input) };
  } catch (error) {
    return { error: clipText(error instanceof VoriError ? error.message : causeOf(error)) };
  }
}

parentPort?.on("message", async (request: Request) => {
  parentPort?.postMessage(await answer(request));
  collectGarbage();
});

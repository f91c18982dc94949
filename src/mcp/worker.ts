import { usageError } from "../common/errors.ts";
import { useToolSyntax } from "../common/option-names.ts";
import { answerRequests } from "../common/stoppable-worker.ts";
import { Session } from "../questions/session.ts";
import type { ToolCall, ToolResult } from "./messages.ts";
import { loadTools } from "./tools.ts";

useToolSyntax();
const tools = loadTools();

let session: Session | undefined;

// The vault stays in memory between calls, and is refreshed before each.
answerRequests<ToolCall, ToolResult>(async ({ setup, tool: name, input }) => {
  const tool = (await tools).get(name);
  if (!tool) throw usageError(`There is no tool "${name}".`);
  await session?.refresh();
  session ??= await Session.open(setup.root, setup.common, setup.restriction);
  return tool.run(session, input);
});

// The MCP server. `tools.ts` turns each question into a tool, and `descriptions.ts` describes them to the client. This
// thread only handles the protocol: it passes each call to `worker.ts`, which holds the vault and paginates the
// answers.
import version from "embedded:version";
import { PassThrough } from "node:stream";
import { createMcpHandler, McpServer, type StandardSchemaWithJSON } from "@modelcontextprotocol/server";
import { StdioServerTransport, serveStdio } from "@modelcontextprotocol/server/stdio";
import { isObject, type JsonObject } from "../common/json.ts";
import { StoppableWorker } from "../common/stoppable-worker.ts";
import type { SessionSetup } from "../questions/session.ts";
import { INSTRUCTIONS, inputSchema, outputSchema } from "./descriptions.ts";
import type { ToolCall, ToolResult } from "./messages.ts";
import { clipText } from "./page.ts";
import { loadTools, type Tool } from "./tools.ts";

/** How long a call may still run once the client has closed its input. */
const SHUTDOWN_SECONDS = 3;
const MAX_REQUEST_BYTES = 1 << 20;

type ToolWorker = StoppableWorker<ToolCall, ToolResult>;

/** Wraps a schema without validation. Tools validate their own input, so that errors can suggest the nearest option. */
function published(schema: JsonObject): StandardSchemaWithJSON {
  const json = (): JsonObject => ({ type: "object", ...schema });
  return {
    "~standard": {
      version: 1,
      vendor: "vori",
      validate: (value) => ({ value }),
      jsonSchema: { input: json, output: json },
    },
  };
}

function createServer(setup: SessionSetup, tools: Map<string, Tool>, worker: ToolWorker): McpServer {
  const server = new McpServer({ name: "vori", version }, { instructions: INSTRUCTIONS });
  for (const [name, tool] of tools) {
    const config = {
      description: tool.description,
      inputSchema: published(inputSchema(tool)),
      outputSchema: published(outputSchema(name)),
      annotations: { readOnlyHint: true, openWorldHint: false },
    };
    server.registerTool(name, config, async (input, { mcpReq }) => {
      const reply = await worker.run({ setup, tool: name, input: isObject(input) ? input : {} }, mcpReq.signal);
      if ("error" in reply) {
        const advice = reply.isTimeout ? " Ask something narrower or simpler." : "";
        return { isError: true, content: [{ type: "text", text: clipText(reply.error) + advice }] };
      }
      return { structuredContent: reply.result, content: [{ type: "text", text: JSON.stringify(reply.result) }] };
    });
  }
  return server;
}

/** Serves MCP until the client closes standard input. */
export async function serve(setup: SessionSetup, seconds: number): Promise<void> {
  const worker: ToolWorker = new StoppableWorker("worker.js", { seconds });
  const tools = await loadTools();
  // Pending calls are still answered after the input ends, but cannot keep the process alive for long.
  process.stdin.on("end", () => worker.shortenLimit(SHUTDOWN_SECONDS));
  // The SDK's transport drops pending replies when its input ends, so give it a stream that never ends.
  const input = process.stdin.pipe(new PassThrough(), { end: false });
  serveStdio(() => createServer(setup, tools, worker), { transport: new StdioServerTransport(input) });
}

/** Returns the handler for MCP over Streamable HTTP. The caller listens, and decides who may ask. */
export async function httpHandler(
  setup: SessionSetup,
  seconds: number,
): Promise<(request: Request) => Promise<Response>> {
  const worker: ToolWorker = new StoppableWorker("worker.js", { seconds });
  const tools = await loadTools();
  return createMcpHandler(() => createServer(setup, tools, worker), { maxRequestBodySize: MAX_REQUEST_BYTES }).fetch;
}

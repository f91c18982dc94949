// The MCP server. `tools.ts` turns each question into a tool, and `descriptions.ts` describes them to the client. This
// thread only handles the protocol: it passes each call to `worker.ts`, which holds the vault and paginates the
// answers.
import version from "embedded:version";
import { PassThrough } from "node:stream";
import {
  createMcpHandler,
  type JSONRPCMessage,
  McpServer,
  type StandardSchemaWithJSON,
} from "@modelcontextprotocol/server";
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
/** After the input closes, how often to check whether every call has been answered. */
const EXIT_CHECK_MS = 500;
const WORKER = new URL("./worker.js", import.meta.url);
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

/** Counts the messages that are waiting for a slow client to read them. */
class CountingTransport extends StdioServerTransport {
  unsentCount = 0;

  override send(message: JSONRPCMessage): Promise<void> {
    this.unsentCount++;
    return super.send(message).finally(() => this.unsentCount--);
  }
}

/**
 * Forces an exit once all replies are sent. Bun cannot terminate a worker that is stuck in a regular expression, and
 * would wait for it forever. The timer is unreferenced, so a normal exit is not delayed.
 */
function exitOnceAnswered(worker: ToolWorker, transport: CountingTransport, exit: () => void): void {
  const exitIfDone = (): void => {
    if (!worker.isBusy && transport.unsentCount === 0) exit();
  };
  setInterval(exitIfDone, EXIT_CHECK_MS).unref();
}

/** Serves MCP until the client closes standard input. `exit` ends the process, should a stuck thread keep it alive. */
export async function serve(setup: SessionSetup, seconds: number, exit: () => void): Promise<void> {
  const worker: ToolWorker = new StoppableWorker(WORKER, { seconds });
  const tools = await loadTools();
  // The SDK's transport drops pending replies when its input ends, so give it a stream that never ends.
  const transport = new CountingTransport(process.stdin.pipe(new PassThrough(), { end: false }));
  // Pending calls are still answered after the input ends, but cannot keep the process alive for long.
  process.stdin.on("end", () => {
    worker.shortenLimit(SHUTDOWN_SECONDS);
    exitOnceAnswered(worker, transport, exit);
  });
  serveStdio(() => createServer(setup, tools, worker), { transport });
}

/** Returns the request handler for MCP over Streamable HTTP. The caller opens the port and does the authentication. */
export async function httpHandler(
  setup: SessionSetup,
  seconds: number,
): Promise<(request: Request) => Promise<Response>> {
  const worker: ToolWorker = new StoppableWorker(WORKER, { seconds });
  const tools = await loadTools();
  return createMcpHandler(() => createServer(setup, tools, worker), { maxRequestBodySize: MAX_REQUEST_BYTES }).fetch;
}

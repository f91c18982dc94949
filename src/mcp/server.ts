// The MCP server. `tools.ts` turns each question into a tool, and `descriptions.ts` describes them to the client. This
// thread only handles the protocol: `runner.ts` passes each call to `worker.ts`, which holds the vault and paginates
// the answers.
import version from "embedded:version";
import { PassThrough } from "node:stream";
import { McpServer, type StandardSchemaWithJSON } from "@modelcontextprotocol/server";
import { StdioServerTransport, serveStdio } from "@modelcontextprotocol/server/stdio";
import { isObject, type JsonObject } from "../common/json.ts";
import { INSTRUCTIONS, inputSchema, outputSchema } from "./descriptions.ts";
import type { Request } from "./messages.ts";
import { Runner } from "./runner.ts";
import { loadTools, type Tool } from "./tools.ts";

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

function createServer(root: string, tools: Map<string, Tool>, runner: Runner, common: Request["common"]): McpServer {
  const server = new McpServer({ name: "vori", version }, { instructions: INSTRUCTIONS });
  for (const [name, tool] of tools) {
    const config = {
      description: tool.description,
      inputSchema: published(inputSchema(tool)),
      outputSchema: published(outputSchema(name)),
      annotations: { readOnlyHint: true, openWorldHint: false },
    };
    server.registerTool(name, config, async (input, { mcpReq }) => {
      const reply = await runner.run({ root, common, tool: name, input: isObject(input) ? input : {} }, mcpReq.signal);
      if ("error" in reply) return { isError: true, content: [{ type: "text", text: reply.error }] };
      return { structuredContent: reply.result, content: [{ type: "text", text: JSON.stringify(reply.result) }] };
    });
  }
  return server;
}

/** Serves MCP until the client closes standard input. `common` holds the options that apply to every call. */
export async function serve(root: string, seconds: number, common: Request["common"]): Promise<void> {
  const runner = new Runner(seconds);
  const tools = await loadTools();
  // The SDK's transport drops pending replies when its input ends, so give it a stream that never ends.
  const input = process.stdin.on("end", () => runner.beginShutdown()).pipe(new PassThrough(), { end: false });
  serveStdio(() => createServer(root, tools, runner, common), { transport: new StdioServerTransport(input) });
}

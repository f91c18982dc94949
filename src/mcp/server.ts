// The MCP server. `tools.ts` makes a tool of each question, and `descriptions.ts` tells the client of them. This thread only
// speaks the protocol: `runner.ts` hands each call to `worker.ts`, which keeps the vault and cuts answers into pages.
import version from "embedded:version";
import { PassThrough } from "node:stream";
import { McpServer, type StandardSchemaWithJSON } from "@modelcontextprotocol/server";
import { StdioServerTransport, serveStdio } from "@modelcontextprotocol/server/stdio";
import { isObject, type JsonObject } from "../common/json.ts";
import { INSTRUCTIONS, inputSchema, outputSchema } from "./descriptions.ts";
import type { Request } from "./messages.ts";
import { Runner } from "./runner.ts";
import { loadTools, type Tool } from "./tools.ts";

/** The tool checks its own input, as the library does, so that a message can name the nearest option. */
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

/** The process lives until the client closes standard input. `common` holds options for every call. */
export async function serve(root: string, seconds: number, common: Request["common"]): Promise<void> {
  const runner = new Runner(seconds);
  const tools = await loadTools();
  // The transport drops every reply once its input ends, so it reads from a stream that never does.
  const input = process.stdin.on("end", () => runner.windDown()).pipe(new PassThrough(), { end: false });
  serveStdio(() => createServer(root, tools, runner, common), { transport: new StdioServerTransport(input) });
}

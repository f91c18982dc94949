// Calls to a server that stays running, each with other arguments than the last.
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { BINARY, row } from "./timing.js";

const WORDS = ["calendar", "export", "question", "table", "review"];

/** Known only on Linux. */
function peakBytes(pid) {
  const status = `/proc/${pid}/status`;
  return existsSync(status) ? /VmHWM:\s*(\d+)/.exec(readFileSync(status, "utf8"))[1] * 1024 : Number.NaN;
}

/** `notes` are well-linked paths. Only a vault that the benchmark made itself is edited. */
export async function warmRows(vault, notes, runs, mayEdit) {
  const note = (turn) => ({ note: notes[turn % notes.length] });
  function afterEdit(turn) {
    appendFileSync(join(vault, notes[0]), "\n");
    return note(turn);
  }
  const calls = [
    ["query", (turn) => ({ tag: [WORDS[turn % WORDS.length]] })],
    ["backlinks", note],
    ...(mayEdit ? [["backlinks", afterEdit, " after an edit"]] : []),
    ["search", (turn) => ({ query: WORDS[turn % WORDS.length] })],
    ["overview", (turn) => ({ offset: turn })],
    ["check", (turn) => ({ offset: turn * 25 })],
    ["sql", (turn) => ({ statement: `select count(*) from links where line > ${turn}` })],
  ];
  for (const [name, inputOf, remark = ""] of calls) {
    const client = new Client({ name: "bench", version: "0" });
    const transport = new StdioClientTransport({ command: BINARY, args: ["mcp", vault, "--timeout", "600"] });
    await client.connect(transport);
    async function call(turn) {
      const input = inputOf(turn);
      const start = performance.now();
      const { isError, content } = await client.callTool({ name, arguments: input }, { timeout: 600_000 });
      if (isError) throw new Error(`${name}: ${content[0].text}`);
      return { milliseconds: performance.now() - start };
    }
    await row(`MCP ${name}${remark}`, call, () => peakBytes(transport.pid), vault, runs).finally(() => client.close());
  }
}

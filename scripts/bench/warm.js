// Benchmarks calls to a running MCP server. Each call has different arguments from the one before.
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { BINARY, row } from "./timing.js";

const WORDS = ["calendar", "export", "question", "table", "review"];

/** Returns the peak memory of a process, or NaN on systems other than Linux. */
function peakBytes(pid) {
  const status = `/proc/${pid}/status`;
  return existsSync(status) ? /VmHWM:\s*(\d+)/.exec(readFileSync(status, "utf8"))[1] * 1024 : Number.NaN;
}

/**
 * Prints a row for each MCP tool. `notes` are the paths of well-linked notes. `mayEdit` is true only for a generated
 * vault.
 */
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
  for (const [name, inputOf, suffix = ""] of calls) {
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
    await row(`MCP ${name}${suffix}`, call, () => peakBytes(transport.pid), vault, runs).finally(() => client.close());
  }
}

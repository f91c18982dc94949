// The rows for a running `vori mcp` and `vori serve`. Each request differs from the one before.
import { appendFileSync, existsSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { Missing, USAGE_STATUS } from "./timing.js";

const WORDS = ["calendar", "export", "question", "table", "review"];
const TIMEOUT_SECONDS = 600;

const inTurn = (items, round) => items[round % items.length];

/** Returns the peak memory of a process, or NaN on systems other than Linux. */
function peakBytesOf(pid) {
  const status = `/proc/${pid}/status`;
  return existsSync(status) ? /VmHWM:\s*(\d+)/.exec(readFileSync(status, "utf8"))[1] * 1024 : Number.NaN;
}

async function toolSubject(binary, vault, name, inputOf) {
  const client = new Client({ name: "bench", version: "0" });
  const transport = new StdioClientTransport({
    command: binary,
    args: ["mcp", vault, "--timeout", `${TIMEOUT_SECONDS}`],
  });
  await client.connect(transport);
  const { tools } = await client.listTools();
  return {
    async run(round) {
      if (!tools.some((tool) => tool.name === name)) throw new Missing(`${binary} has no tool "${name}"`);
      const call = { name, arguments: inputOf(round) };
      const { isError, content } = await client.callTool(call, { timeout: TIMEOUT_SECONDS * 1000 });
      if (isError) throw new Error(`${name}: ${content[0].text}`);
    },
    peakBytes: () => peakBytesOf(transport.pid),
    close: () => client.close(),
  };
}

/** Returns the first line of a stream, or undefined if the stream ends before it. */
async function firstLineOf(stream) {
  let text = "";
  for await (const chunk of stream.values({ preventCancel: true })) {
    text += Buffer.from(chunk);
    if (text.includes("\n")) return text.split("\n", 1)[0];
  }
}

/** The server listens on a free port of the loopback address, and prints that address with its token. */
async function pageSubject(binary, vault, targetOf) {
  const command = [binary, "serve", vault, "--port", "0", "--timeout", `${TIMEOUT_SECONDS}`];
  const server = Bun.spawn(command, { stderr: "ignore" });
  const line = await firstLineOf(server.stdout);
  if (!line) {
    const status = await server.exited;
    throw new (status === USAGE_STATUS ? Missing : Error)(`${command.join(" ")} ended with ${status}`);
  }
  const address = new URL(line);
  const headers = { authorization: `Bearer ${address.searchParams.get("token")}` };
  return {
    async run(round) {
      const response = await fetch(address.origin + targetOf(round), { headers });
      await response.arrayBuffer();
      if (!response.ok) throw new Error(`${targetOf(round)} gave status ${response.status}`);
    },
    peakBytes: () => peakBytesOf(server.pid),
    close() {
      server.kill();
      return server.exited;
    },
  };
}

/**
 * Returns each row's label, and a function that starts its subject in a given binary. `notes` are the paths of
 * well-linked notes. `mayEdit` is true only for a generated vault.
 */
export function serverRows(vault, notes, mayEdit) {
  const note = (round) => ({ note: inTurn(notes, round) });
  function afterEdit(round) {
    appendFileSync(join(vault, notes[0]), "\n");
    return note(round);
  }
  const calls = [
    ["query", (round) => ({ tag: [inTurn(WORDS, round)] })],
    ["backlinks", note],
    ...(mayEdit ? [["backlinks", afterEdit, " after an edit"]] : []),
    ["search", (round) => ({ query: inTurn(WORDS, round) })],
    ["overview", (round) => ({ offset: round })],
    ["check", (round) => ({ offset: round * 25 })],
    ["sql", (round) => ({ statement: `select count(*) from links where line > ${round}` })],
  ];
  const pages = [
    ["a note", (round) => `/vault/${inTurn(notes, round).split("/").map(encodeURIComponent).join("/")}`],
    ["search", (round) => `/search?q=${inTurn(WORDS, round)}`],
    ["home", () => "/"],
  ];
  return [
    ...calls.map(([name, inputOf, suffix = ""]) => [
      `MCP ${name}${suffix}`,
      (binary) => toolSubject(binary, vault, name, inputOf),
    ]),
    ...pages.map(([name, targetOf]) => [`serve, ${name}`, (binary) => pageSubject(binary, vault, targetOf)]),
  ];
}

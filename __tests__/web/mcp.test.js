import { Client, StreamableHTTPClientTransport } from "@modelcontextprotocol/client";
import { describe, expect, onTestFinished, test } from "vitest";
import { BUILDS } from "../support/program.js";
import { kitchen, serve } from "../support/web.js";

async function connect({ address }, token = address.searchParams.get("token")) {
  const client = new Client({ name: "test", version: "1" });
  const requestInit = { headers: { authorization: `Bearer ${token}` } };
  await client.connect(new StreamableHTTPClientTransport(new URL("/mcp", address), { requestInit }));
  onTestFinished(() => client.close());
  return { client, call: (name, input) => client.callTool({ name, arguments: input }) };
}

describe.each(BUILDS)("%s", (_, build) => {
  test("answers the MCP client, but only with the token", async () => {
    const server = await serve(kitchen(), [], { build });
    const { client, call } = await connect(server);
    expect((await client.listTools()).tools.map(({ name }) => name)).toEqual(expect.arrayContaining(["search", "sql"]));
    const { structuredContent } = await call("search", { query: "simmer" });
    expect(structuredContent).toMatchObject({ items: [{ path: "Recipes/Soup.md" }] });
    await expect(connect(server, "wrong")).rejects.toThrow();
  });
});

test("no tool or argument reaches a note that is left out", async () => {
  const root = kitchen({
    "Recipes/Soup.md": "",
    "Private/SECRET.base": "views: [{type: table, name: SECRET}]",
    "Private/b.json": "SECRET",
  });
  const { call } = await connect(await serve(root, ["--exclude", "Private"]));
  const calls = [
    ["overview", {}],
    ["query", { noIgnore: true }],
    ["query", { include: ["Privat"] }],
    ["search", { query: "text" }],
    ["backlinks", { note: "Soup" }],
    ["read", { note: "diary" }],
    ["bases", {}],
    ["check", {}],
    ["sql", { statement: "select path, body from notes" }],
    ["dataview", { query: "LIST" }],
  ];
  for (const [name, input] of calls)
    expect(JSON.stringify([name, await call(name, input)])).not.toMatch(/SECRET|Private/);
  // Whether a left-out file exists cannot be told from the error.
  const errorFor = async (name) =>
    (await call("check", { baseline: `Private/${name}` })).content[0].text.replace(name, "");
  expect(await errorFor("b.json")).toBe(await errorFor("c.json"));
});

test("--no-scripts also applies to the tools", async () => {
  const { call } = await connect(await serve(kitchen({ "A.md": "`$= 6 * 7`" }), ["--no-scripts"]));
  expect(JSON.stringify(await call("render", { note: "A" }))).toContain("6 * 7");
});

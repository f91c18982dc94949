import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout } from "node:timers/promises";
import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { describe, expect, onTestFinished, test } from "vitest";
import { BUILDS, EXAMPLES } from "../support/program.js";
import { folderOf } from "../support/vaults.js";

describe.each(BUILDS)("%s", (_, [command, ...before]) => {
  async function connect(root, ...flags) {
    const client = new Client({ name: "test", version: "0" });
    const transport = new StdioClientTransport({ command, args: [...before, "mcp", root, ...flags] });
    await client.connect(transport);
    onTestFinished(() => client.close());
    const call = (name, args = {}) => client.callTool({ name, arguments: args });
    const proc = (name) => readFileSync(`/proc/${transport.pid}/${name}`, "utf8");
    return { client, call, proc, ask: async (name, args) => (await call(name, args)).structuredContent };
  }

  test("the pages of a neighbourhood begin with the nearest notes, and a whole one is in path order", async () => {
    const { ask } = await connect(folderOf({ "a.md": "", "b.md": "[[a]]", "c.md": "---\nup: '[[b]]'\n---\n" }));
    const rows = async (paging) => (await ask("graph", { from: "c", depth: 2, ...paging })).items;
    expect(await rows({ limit: 2 })).toMatchObject([{ name: "c", linksByProperty: { up: ["b.md"] } }, { name: "b" }]);
    expect(await rows({ offset: 2 })).toMatchObject([{ name: "a", distance: 2 }]);
    expect(await rows({})).toMatchObject([{ name: "a" }, { name: "b" }, { name: "c" }]);
  });

  test("a baseline is a file within the vault", async () => {
    const known = '[{"path": "a.md", "rule": "broken-link", "target": "x"}]';
    const around = folderOf({ "known.json": known, "vault/known.json": known, "vault/a.md": "[[x]] [[y]]" });
    const { call, ask } = await connect(join(around, "vault"));
    expect((await ask("check", { baseline: "known.json" })).items).toMatchObject([{ target: "y" }]);
    expect((await call("check", { baseline: "../known.json" })).isError).toBe(true);
  });

  test("every tool is read-only, described, and answers", async () => {
    const { client, ask } = await connect(EXAMPLES);
    const cases = {
      overview: [{}, { notes: 21, topTags: { vegetable: 5 } }],
      query: [{ tag: ["herb"], select: ["name"] }, { items: [{ name: "Basil" }, { name: "Thyme" }] }],
      search: [{ query: "frogs" }, { items: [{ path: "Pond ideas.md" }] }],
      read: [{ note: "Tomatoes#Watering" }, { text: expect.stringMatching(/^## Watering[^#]*$/) }],
      read_many: [{ notes: ["Kale", "Basil"] }, { notes: [{ path: "Plants/Kale.md" }, { nextOffset: null }] }],
      links: [{ note: "Garlic" }, { total: 2 }],
      backlinks: [{ note: "Compost" }, { total: 3 }],
      tasks: [{ todo: true }, { total: 6 }],
      check: [{}, { total: 3 }],
      base: [{ base: "Plants" }, { view: "By family", total: 7 }],
      tags: [{ key: "family" }, { total: 4 }],
      properties: [{ include: "Beds" }, { items: [{ name: "area" }, { name: "status" }] }],
      orphans: [{}, { items: [{ path: "Plants/Thyme.md" }, { path: "Pond ideas.md" }] }],
      recent: [{ now: "2026-05-18" }, { items: [{ path: "Journal/2026-05-17.md" }] }],
      graph: [{ from: "Garlic", to: "Mulch" }, { items: [{ linksTo: ["Techniques/Mulch.md"] }, { name: "Mulch" }] }],
      bases: [{}, { items: [{ path: "Plants.base" }] }],
      related: [{ note: "Kale", limit: 2 }, { items: [{ score: expect.any(Number) }, { words: expect.any(Array) }] }],
      dataview: [{ query: "LIST FROM #herb" }, { total: 2 }],
      render: [{ note: "Dashboard" }, { markdown: expect.not.stringContaining("```"), problems: [] }],
      sql: [{ statement: "select count(*) n from notes" }, { items: [{ n: 21 }] }],
    };
    const { tools } = await client.listTools();
    expect(tools.map(({ name }) => name).sort()).toEqual(Object.keys(cases).sort());
    for (const tool of tools) {
      expect(tool).toMatchObject({
        annotations: { readOnlyHint: true },
        inputSchema: { type: "object" },
        outputSchema: { type: "object" },
      });
      const [input, wanted] = cases[tool.name];
      expect(await ask(tool.name, input), tool.name).toMatchObject(wanted);
      const columns = /Columns: (.*)\.$/.exec(tool.description)?.[1].split(", ");
      if (!columns) {
        expect(tool.name).toMatch(/^(?:read|read_many|render|base|dataview|sql)$/);
        continue;
      }
      const [row] = (await ask(tool.name, { ...input, select: undefined })).items;
      const named = columns.filter((name) => !name.endsWith("?") || name.slice(0, -1) in row);
      expect(Object.keys(row).sort(), tool.name).toEqual(named.map((name) => name.replace("?", "")).sort());
    }
  });

  test("read can give a note's body as it is shown", async () => {
    const { ask } = await connect(folderOf({ "a.md": "---\nn: 2\n---\n`= this.n * 2` ![[b]]", "b.md": "legs" }));
    expect(await ask("read", { note: "a", render: true })).toMatchObject({
      text: expect.stringMatching(/^4\s+legs$/),
      problems: [],
    });
  });

  test("results come in pages, without bodies, and are those of the files at that call", async () => {
    const root = folderOf({ "a.md": "long ".repeat(10_000), "b.md": "", "c.md": "" });
    const { ask } = await connect(root);
    const first = await ask("query", { limit: 2 });
    expect(first).toMatchObject({ total: 3, nextOffset: 2, more: expect.stringContaining("offset 2") });
    expect(JSON.stringify(first)).not.toContain("long");
    expect(await ask("read", { note: "a" })).toMatchObject({ nextOffset: 20_000 });
    writeFileSync(join(root, "d.md"), "#new");
    expect(await ask("query", { offset: 2 })).toMatchObject({
      items: [{ path: "c.md" }, { tags: ["new"] }],
      nextOffset: null,
    });
  });

  test("a bad argument is a tool error, and none leaves the vault", async () => {
    const around = folderOf({
      "vault/a.md": "",
      "vault/.private/s.md": "secret",
      "secret.md": "secret",
      "s.base": "views: []",
    });
    const { call, ask } = await connect(join(around, "vault"));
    const bad = [
      ["read", { note: "../secret.md" }],
      ["read", { note: join(around, "secret.md") }],
      ["read", { note: ".private/s.md" }],
      ["base", { base: join(around, "s.base") }],
      ["check", { schema: join(around, "secret.md") }],
      ["query", { filter: ["1 +"] }],
      ["query", { limit: "many" }],
    ];
    for (const [name, args] of bad) expect((await call(name, args)).isError, JSON.stringify(args)).toBe(true);
    expect((await ask("query")).total).toBe(1);
  });

  test.each([
    ["sql", { statement: "with recursive n(i) as (select 1 union all select i from n) select count(*) from n" }],
    ["search", { query: "line:/(a+)+b/" }],
  ])("a runaway %s is stopped, and the server goes on", async (name, args) => {
    const { call, ask, proc } = await connect(
      // Many notes, because the binary's engine gives up on each after a while.
      folderOf(Object.fromEntries(Array.from({ length: 100 }, (_, index) => [`${index}.md`, "a".repeat(60)]))),
      "--timeout",
      "2",
    );
    expect(await call(name, args)).toMatchObject({
      isError: true,
      content: [{ text: expect.stringContaining("time limit of 2 seconds") }],
    });
    expect((await ask("query")).total).toBe(100);
    if (process.platform !== "linux") return;
    // The abandoned thread must end too: sooner or later, the process uses no processor time.
    const ticks = () => proc("stat").split(" ")[13];
    await expect
      .poll(
        async () => {
          const start = ticks();
          await setTimeout(200);
          return ticks() - start;
        },
        { timeout: 30_000 },
      )
      .toBeLessThan(2);
  });

  test.skipIf(process.platform !== "linux")("memory stays flat over 1,000 calls", async () => {
    const { ask, proc } = await connect(EXAMPLES);
    async function megabytesAfter(calls) {
      for (let count = 0; count < calls; count += 2) {
        await ask("search", { query: "slugs" });
        await ask("sql", { statement: "select * from notes" });
      }
      return /VmRSS:\s*(\d+)/.exec(proc("status"))[1] / 1024;
    }
    const warm = await megabytesAfter(500);
    expect((await megabytesAfter(1000)) - warm).toBeLessThan(60);
  });
});

import { Client } from "@modelcontextprotocol/client";
import { StdioClientTransport } from "@modelcontextprotocol/client/stdio";
import { expect, onTestFinished, test } from "vitest";
import { BINARY, vori } from "../support/program.js";
import { folderOf, front } from "../support/vaults.js";

async function serverOf(files) {
  const client = new Client({ name: "test", version: "0" });
  await client.connect(new StdioClientTransport({ command: BINARY[0], args: ["mcp", folderOf(files)] }));
  onTestFinished(() => client.close());
  const call = (name, input = {}) => client.callTool({ name, arguments: input });
  return {
    client,
    ask: async (name, input) => (await call(name, input)).structuredContent,
    failure: async (name, input) => (await call(name, input)).content[0].text,
  };
}

test("the list of tools is short, and each argument is explained there or in the instructions", async () => {
  const { client } = await serverOf({});
  const { tools } = await client.listTools();
  const listed = JSON.stringify(tools);
  expect(listed.length).toBeLessThanOrEqual(30_000);
  expect(listed + client.getInstructions()).not.toMatch(/(?<![\w-])--[a-z]|standard input|stdin/);
  for (const { inputSchema } of tools)
    for (const [name, { description }] of Object.entries(inputSchema.properties))
      if (!description) expect(client.getInstructions()).toContain(`\n- ${name}: `);
});

test("a hint or an error names an argument where the command names a flag", async () => {
  const files = { "a.md": front("date: 2026-01-01", "one") };
  const { ask, failure } = await serverOf(files);
  expect((await ask("search", { query: "one two" })).notices.join()).toContain("Try: `any`");
  expect((await ask("recent", { now: "2026-01-10" })).notices.join()).toContain("Try: `days: 10`");
  expect(await failure("tasks", { due: "soon" })).toMatch(/^`due`: /);
  expect(vori(["search", folderOf(files), "one two"]).stderr).toMatch(/Try: vori search .* --any\n/);
});

test("read_many gives short notes whole, and shares the rest among the long ones", async () => {
  const { ask } = await serverOf({ "s.md": "short", "a.md": "a".repeat(500), "b.md": "b".repeat(900) });
  const lengths = async (maxChars) =>
    (await ask("read_many", { notes: ["b", "s", "a"], maxChars })).notes.map((note) => [
      note.text.length,
      note.nextOffset,
    ]);
  expect(await lengths(205)).toEqual([
    [100, 100],
    [5, null],
    [100, 100],
  ]);
  expect(await lengths(1404)).toEqual([
    [899, 899],
    [5, null],
    [500, null],
  ]);
  expect(await lengths(1405)).toEqual([
    [900, null],
    [5, null],
    [500, null],
  ]);
});

test("read goes on where read_many stopped, and no character is cut in half", async () => {
  const { ask } = await serverOf({ "a.md": front("n: 2", "\n`= this.n` 🌱🌱🌱") });
  const [{ text, nextOffset }] = (await ask("read_many", { notes: ["a"], maxChars: 5, render: true })).notes;
  expect(text).toBe("2 🌱");
  expect((await ask("read", { note: "a", offset: nextOffset, render: true })).text).toBe("🌱🌱");
});

test("a name that fails costs read_many only that note", async () => {
  const { ask, failure } = await serverOf({ "Kale.md": "# One\nfirst\n# Two\nsecond" });
  expect((await ask("read_many", { notes: ["Kael", "Kale#Two", "Kale#Three"] })).notes).toEqual([
    { path: null, text: null, nextOffset: null, error: expect.stringContaining('Did you mean "Kale"?') },
    { path: "Kale.md", text: "# Two\nsecond", nextOffset: null, error: null },
    { path: null, text: null, nextOffset: null, error: expect.stringContaining("no heading") },
  ]);
  expect(await failure("read_many", {})).toBe("Give notes.");
  expect((await ask("read_many", { notes: Array(50).fill("Kale") })).notes).toHaveLength(50);
  expect(await failure("read_many", { notes: Array(51).fill("Kale") })).toContain("at most 50");
});

test("read takes a base and a canvas, and lists headings on the first page only", async () => {
  const files = { "B.base": "filters: n > 1\n", "C.canvas": '{"nodes":[]}', "a.md": `# One\n${"x ".repeat(15_000)}` };
  const { ask } = await serverOf(files);
  expect(await ask("read", { note: "B.base" })).toMatchObject({ path: "B.base", text: "filters: n > 1" });
  expect(await ask("read", { note: "C.canvas" })).toMatchObject({ path: "C.canvas", text: '{"nodes":[]}' });
  const { headings, nextOffset } = await ask("read", { note: "a" });
  expect(headings).toHaveLength(1);
  expect(await ask("read", { note: "a", offset: nextOffset })).toMatchObject({ title: "a", headings: [] });
});

test("groups are paged, and their notes are paths unless columns are chosen", async () => {
  const { ask } = await serverOf({ "a.md": front("k: x"), "b.md": front("k: x"), "c.md": front("k: y") });
  expect(await ask("query", { groupBy: "k", limit: 1, sort: ["name:desc"] })).toMatchObject({
    total: 2,
    items: [{ key: "x", count: 2, notes: [{ path: "b.md" }, { path: "a.md" }] }],
  });
  expect((await ask("query", { groupBy: "k", select: ["name"], offset: 1 })).items).toEqual([
    { key: "y", count: 1, notes: [{ name: "c" }] },
  ]);
});

test("the first page of tags holds the commonest tags, however many property values come first", async () => {
  const notes = Array.from({ length: 30 }, (_, index) => [`${index}.md`, front(`id: ${index}`, "#seed")]);
  const { ask } = await serverOf(Object.fromEntries(notes));
  expect(await ask("tags")).toMatchObject({ tagCount: 1, topTags: { seed: 30 }, nextOffset: 25 });
  expect(await ask("tags", { key: ["id"] })).not.toHaveProperty("topTags");
});

test("recent says what going by the date property passed over", async () => {
  const noticesOf = async (files, input) =>
    (await (await serverOf(files)).ask("recent", { now: "2026-03-04", ...input })).notices.join();
  const dated = { "a.md": front("date: 2026-03-03") };
  const old = { ...dated, "b.md": front("created: 2020-01-01") };
  expect(await noticesOf(old)).toBe("");
  expect(await noticesOf({ ...old, "2020-01-02.md": "" })).toMatch(/^2 more notes have a date in "created"/);
  const fresh = { ...dated, "b.md": front("created: 2026-03-02") };
  expect(await noticesOf(fresh)).toContain(
    '1 more recent note has a date in "created" or the file name. Try: `by: "date,created,name"`',
  );
  expect(await noticesOf(fresh, { by: ["date"] })).toBe("");
});

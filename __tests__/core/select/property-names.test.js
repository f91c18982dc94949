import { expect, test } from "vitest";
import { vaultOf } from "../../support/library.js";
import { json } from "../../support/program.js";
import { front, paths } from "../../support/vaults.js";

const FILES = {
  "a.md": front("Status: open\nDATE: 2026-03-01\nMeta: {Rank: 2}"),
  "b.md": front("status: open\nmeta: {rank: 1}"),
  "c.md": front("Status: open\nstatus: shut"),
  "d.md": front("status: shut"),
  "V.base": "filters: STATUS == 'open'\nviews: [{type: table, name: v, order: [meta], sort: [{property: date}]}]",
};

test.each([
  [{ tag: "status=open" }, ["a.md", "b.md"]],
  [{ tag: "Status=open" }, ["a.md", "b.md", "c.md"]],
  [{ tag: "meta.rank>0", sort: "META.RANK" }, ["b.md", "a.md"]],
  [{ filter: 'note["status"] == "shut"' }, ["c.md", "d.md"]],
  [{ filter: 'file.hasProperty("date") && file.properties.meta.rank == 2' }, ["a.md"]],
])("a name matches in any case, and an exact spelling wins: %j", async (options, expected) =>
  expect(paths(await (await vaultOf(FILES)).notes(options))).toEqual(expected),
);

test("so it does in bases, SQL, titles and recent", async () => {
  const vault = await vaultOf(FILES);
  expect((await vault.base("V")).rows.map((row) => row["note.meta"])).toEqual([{ Rank: 2 }, { rank: 1 }, null]);
  expect(json(["sql", vault.root, "select path from properties where key = 'date'"])).toEqual([{ path: "a.md" }]);
  expect(await (await vaultOf({ "t.md": front("Title: Loud") })).notes()).toMatchObject([{ title: "Loud" }]);
  expect(paths(await vault.recent({ now: "2026-03-02" }))).toEqual(["a.md"]);
});

test("spellings are counted together under the commonest, and frontmatter stays as typed", async () => {
  const vault = await vaultOf(FILES);
  expect(await vault.tags({ key: "STATUS" })).toEqual({ status: { open: 2, shut: 2 }, "#hashtags": {}, "#tags": {} });
  const counts = (await vault.properties()).map(({ name, count }) => `${name} ${count}`);
  expect(counts).toEqual(["DATE 1", "meta.rank 2", "status 4"]);
  expect((await vault.note("c")).frontmatter).toEqual({ Status: "open", status: "shut" });
});

test("an empty checkbox sorts with false", async () => {
  const base = "filters: file.ext == 'md'\nviews: [{type: table, name: v, sort: [{property: done}]}]";
  const boxes = { "a.md": front("done: true"), "b.md": front("done:"), "c.md": front("done: false"), "d.md": "" };
  const vault = await vaultOf({ ...boxes, "V.base": base });
  expect(paths(await vault.notes({ sort: "done" }))).toEqual(["b.md", "c.md", "a.md", "d.md"]);
  expect((await vault.base("V")).rows.map((row) => row["file.path"])).toEqual(["b.md", "c.md", "d.md", "a.md"]);
});

import { expect, test } from "vitest";
import { library } from "../support/package.js";
import { EXAMPLES, json } from "../support/program.js";
import { folderOf } from "../support/vaults.js";

test("the exports are few", () => expect(Object.keys(library).sort()).toEqual(["VoriError", "openVault"]));

test("each method answers as its command does", async () => {
  const vault = await library.openVault(EXAMPLES);
  const command = (...args) => json(args, { cwd: EXAMPLES });
  expect(await vault.notes({ tag: ["herb"] })).toEqual(command("query", "--tag", "herb"));
  expect(await vault.note("Tomatoes")).toEqual(command("show", "Tomatoes"));
  expect(await vault.links("Garden")).toEqual(command("links", "Garden").links);
  expect(await vault.backlinks("Compost")).toEqual(command("backlinks", "Compost").backlinks);
  expect(await vault.search("slugs")).toEqual(command("search", "slugs"));
  expect(await vault.tasks({ todo: true })).toEqual(command("tasks", "--todo"));
  expect(await vault.check()).toEqual(command("check"));
  expect(await vault.base("Plants")).toEqual(command("base", "Plants"));
});

test("a result is the caller's to change, and a failure is a VoriError", async () => {
  const vault = await library.openVault(EXAMPLES);
  (await vault.note("Kale")).frontmatter.rating = 0;
  expect((await vault.note("Kale")).frontmatter.rating).toBe(7);
  await expect(library.openVault(`${EXAMPLES}/none`)).rejects.toBeInstanceOf(library.VoriError);
});

test("the questions that the first release lacked answer as their commands do", async () => {
  const vault = await library.openVault(EXAMPLES);
  const command = (...args) => json(args, { cwd: EXAMPLES });
  for (const name of ["tags", "properties", "orphans", "graph"]) expect(await vault[name]()).toEqual(command(name));
  expect(await vault.graph({ from: "Basil", depth: 2 })).toEqual(command("graph", "--from", "Basil", "--depth", "2"));
  expect(await vault.recent({ now: "2026-05-18" })).toEqual(command("recent", "--now", "2026-05-18"));
  expect(await vault.sql("select name from notes", { limit: 2 })).toEqual([
    { name: "North bed" },
    { name: "Raised beds" },
  ]);
});

test("one value stands for a list of one, and the time can be given once", async () => {
  const vault = await library.openVault(EXAMPLES, { now: new Date(2026, 4, 18) });
  const names = (notes) => notes.map(({ name }) => name);
  expect(names(await vault.notes({ tag: "herb", sort: "name:desc" }))).toEqual(["Thyme", "Basil"]);
  expect(names(await vault.recent())).toEqual(["2026-05-17"]);
  expect(names(await Promise.all(["Kale", "Basil"].map(vault.note)))).toEqual(["Kale", "Basil"]);
});

test.each([
  ["notes", [{ tags: ["herb"] }], /no option "tags".*"tag"/],
  ["notes", [{ limit: "3" }], /"limit" takes a whole number/],
  ["notes", [{ tag: [7] }], /"tag" takes text, not 7/],
  ["notes", ["herb"], /must be an object/],
  ["tasks", [{ todo: "yes" }], /"todo" takes true or false/],
  ["orphans", [{ kind: "dedend" }], /"deadend"/],
  ["recent", [{ now: "soon" }], /"soon" is not a date/],
  ["links", [], /note must be given/],
])("%s(%j) is a usage error", async (method, parameters, message) => {
  const asked = (await library.openVault(EXAMPLES))[method](...parameters);
  await expect(asked).rejects.toMatchObject({ kind: "usage", message: expect.stringMatching(message) });
});

test("groups are those that the commands give", async () => {
  const vault = await library.openVault(EXAMPLES);
  const command = (...args) => json(args, { cwd: EXAMPLES });
  const byFamily = await vault.notes({ groupBy: "family", tag: "vegetable", sort: "name", limit: 3 });
  expect(byFamily.flatMap(({ notes }) => notes)).toHaveLength(3);
  expect(byFamily).toEqual(command("query", "--group-by", "family", "--tag", "vegetable", "--sort", "name", "-n", "3"));
  expect(await vault.check({ groupBy: "rule", limit: 1 })).toEqual(command("check", "--group-by", "rule", "-n", "1"));
  await expect(vault.check({ groupBy: "rules" })).rejects.toThrow('Did you mean "rule"?');
});

test("a vault that stays open keeps the keys of inline fields apart from those of properties", async () => {
  const vault = await library.openVault(folderOf({ "a.md": "---\nUp: '[[b]]'\n---\nup:: [[c]]\n" }));
  const count = async (fields) => (await vault.sql("select * from links where property = 'up'", { fields })).length;
  expect([await count(false), await count(true), await count(false)]).toEqual([1, 2, 1]);
});

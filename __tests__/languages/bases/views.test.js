import { expect, test } from "vitest";
import { stringify } from "yaml";
import { vaultOf } from "../../support/library.js";
import { front } from "../../support/vaults.js";

const NOTES = {
  "a.md": front("n: 1\nkind: x\ndone: true\nday: 2026-01-01"),
  "B.md": front("n: 2\nkind: y\ndone: false\nday: 2026-01-03"),
  "c.md": front("n: 6\nkind: x"),
  "d.md": "",
};
const run = async (base, options) => (await vaultOf({ ...NOTES, "v.base": stringify(base) })).base("v", options);
const names = ({ rows }) => rows.map((row) => row["file.path"]).join(" ");

test.each([
  [{}, "a.md B.md c.md d.md v.base"],
  [{ filters: "!done" }, "B.md"],
  [{ filters: { not: ["done", 'file.ext == "base"'] } }, "B.md c.md d.md"],
  [{ filters: "n", views: [{ filters: { or: ["n == 1", { and: ["n > 1", 'kind == "x"'] }] } }] }, "a.md c.md"],
  [{ views: [{ sort: [{ property: "n", direction: "DESC" }], limit: 4 }] }, "c.md B.md a.md d.md"],
  [{ filters: "n", views: [{ sort: [{ column: "note.kind", direction: "ASC" }], limit: 0 }] }, "a.md c.md B.md"],
])("%j", async (base, expected) => expect(names(await run(base))).toBe(expected));

test("formulas, display names, groups and a summary of one's own", async () => {
  const result = await run({
    filters: "n",
    formulas: { more: "formula.twice + 1", twice: "n * 2" },
    properties: { "formula.more": { displayName: "More" } },
    summaries: { all: 'values.join("+")' },
    views: [
      {
        name: "V",
        order: ["formula.more"],
        groupBy: { property: "kind", direction: "DESC" },
        summaries: { "formula.more": "all" },
      },
    ],
  });
  expect(result).toMatchObject({
    view: "V",
    columns: [{ id: "formula.more", name: "More" }],
    summaries: { "formula.more": "5+3+13" },
  });
  expect(result.groups.map(({ key, count, summaries }) => [key, count, summaries["formula.more"]])).toEqual([
    ["y", 1, "5"],
    ["x", 2, "3+13"],
  ]);
});

// biome-ignore format: a list to read across
test.each([
  ["n", "Average", 3], ["n", "Min", 1], ["n", "Max", 6], ["n", "Sum", 9], ["n", "Range", 5], ["n", "Median", 2], ["n", "Stddev", Math.sqrt(14 / 3)],
  ["day", "Earliest", "2026-01-01"], ["day", "Latest", "2026-01-03"], ["day", "Range", "2 days"], ["done", "Checked", 1], ["done", "Unchecked", 1],
  ["kind", "Empty", 2], ["kind", "Filled", 3], ["kind", "Unique", 2],
])("of %s, the %s is %s", async (key, summary, expected) => {
  expect((await run({ views: [{ summaries: { [key]: summary } }] })).summaries).toEqual({ [`note.${key}`]: expected });
});

test("options refine a view", async () => {
  const { rows } = await run({ filters: "n" }, { filter: ["n < 6"], select: ["n,n * 10"], sort: ["n:desc"], limit: 1 });
  expect(rows).toEqual([{ "file.path": "B.md", "note.n": 2, "n * 10": 20 }]);
});

test("in a note's code block, this is the note", async () => {
  const vault = await vaultOf({
    ...NOTES,
    "h.md": front("wants: y", "> ```base\n> filters: kind == this.wants\n> ```"),
  });
  expect(names(await vault.base("h"))).toBe("B.md");
});

test("a faulty formula fails only the views that use it", async () => {
  const formulas = { bad: "1 +", worse: "formula.bad", circle: "formula.circle", good: "2" };
  expect((await run({ formulas, views: [{ order: ["formula.good"] }] })).rows[0]["formula.good"]).toBe(2);
  for (const use of [{ order: ["formula.worse"] }, { sort: ["formula.bad"] }, { groupBy: "formula.bad" }])
    await expect(run({ formulas, views: [use] })).rejects.toThrow("[formula bad]");
});

test("check warns once of each faulty part of a base, at its line", async () => {
  const vault = await vaultOf({
    "A.base": 'formulas:\n  good: "2"\n  bad: 1 +\n  worse: formula.bad\nviews:\n  - filters: lenght(x)\n',
    "B.base": "views: [",
    "C.base": "filters: x > 1",
    "Template.base": "filters: x > {{date}}",
  });
  expect(await vault.check({ rule: "broken-query" })).toMatchObject([
    { path: "A.base", line: 3, severity: "warning", message: expect.stringContaining("[formula bad]") },
    { path: "A.base", line: 6, message: expect.stringContaining('"lenght"') },
    { path: "B.base", message: expect.stringContaining("invalid YAML") },
  ]);
});

test("errors name the circle, the views and the formula", async () => {
  await expect(run({ formulas: { a: "formula.b", b: "formula.a" }, filters: "formula.a" })).rejects.toThrow(
    "a → b → a",
  );
  await expect(run({ views: [{ name: "One" }, { name: "Two" }] }, { view: "Six" })).rejects.toThrow('"One", "Two"');
  await expect(run({ formulas: { bad: "1 +" }, filters: "formula.bad" })).rejects.toThrow("[formula bad]");
});

// Both sides of the boundaries in the query languages, where a slip of one character changes an answer.
import { describe, expect, test } from "vitest";
import { vaultOf } from "../support/library.js";
import { boxes, found } from "../support/tasks.js";
import { front, paths } from "../support/vaults.js";
import { askerOf } from "./dataview/ask.js";

describe("Tasks", () => {
  // The week of the tests runs from the 13th to the 19th.
  const days = { "a.md": boxes(...[12, 13, 14, 19, 20].map((day) => `${day} 📅 2026-04-${day}`)) };

  test.each([
    ["due before 2026-04-13", "12"],
    ["due on or before 2026-04-13", "12 13"],
    ["due on 2026-04-13", "13"],
    ["due on or after 2026-04-19", "19 20"],
    ["due after 2026-04-19", "20"],
    ["due before this week", "12"],
    ["due in or before this week", "12 13 14 19"],
    ["due in this week", "13 14 19"],
    ["due in or after this week", "13 14 19 20"],
    ["due after this week", "20"],
  ])("%s", async (query, wanted) => expect(await found(days, query)).toBe(wanted));

  test("a task that is done is not blocked, whatever it depends on", async () => {
    const files = { "a.md": "- [ ] dig 🆔 dig\n- [ ] sow ⛔ dig\n- [x] rake ⛔ dig\n- [-] weed ⛔ dig\n" };
    expect(await found(files, "is blocked")).toBe("sow");
  });

  test("above and below leave out the priority that is named", async () => {
    const files = { "a.md": boxes("high ⏫", "medium 🔼", "none") };
    expect(await found(files, "priority is above medium")).toBe("high");
    expect(await found(files, "priority is below medium")).toBe("none");
  });
});

describe("Dataview", () => {
  const { value } = askerOf({ "a.md": "" });

  test.each([
    ["<", [true, false, false]],
    ["<=", [true, true, false]],
    [">", [false, false, true]],
    [">=", [false, true, true]],
  ])("1, 2 and 3 %s 2", (operator, wanted) =>
    expect([1, 2, 3].map((number) => value(`${number} ${operator} 2`))).toEqual(wanted),
  );

  test("a list that begins another is less than it", () =>
    expect(["=", "<", ">"].map((operator) => value(`[1] ${operator} [1, 2]`))).toEqual([false, true, false]));

  test("a matching task stands once, under its matching grandparent", async () => {
    const vault = await vaultOf({
      "a.md": "- [ ] top\n  - middle\n    - [ ] bottom\n",
      "q.md": "```dataview\nTASK WHERE !completed\n```\n",
    });
    expect((await vault.render("q")).markdown.match(/bottom/g)).toHaveLength(1);
  });
});

describe("Bases", () => {
  test.each([
    ["short == short", true],
    ["short == long", false],
    ["long == short", false],
    ["small == small", true],
    ["small == large", false],
    ["large == small", false],
  ])("%s is %s", async (filter, holds) => {
    const vault = await vaultOf({ "a.md": front("short: [1]\nlong: [1, 2]\nsmall: {a: 1}\nlarge: {a: 1, b: 2}") });
    expect(await vault.notes({ filter })).toHaveLength(Number(holds));
  });

  test("an empty text, an empty list and a missing property are one group", async () => {
    const vault = await vaultOf({
      "B.base": 'filters: file.ext == "md"\nviews: [{type: table, name: V, groupBy: {property: kind}}]',
      "a.md": front('kind: ""'),
      "b.md": front("kind: []"),
      "c.md": "",
      "d.md": front("kind: herb"),
    });
    expect((await vault.base("B")).groups).toMatchObject([
      { key: "herb", count: 1 },
      { key: null, count: 3 },
    ]);
  });
});

describe("search", () => {
  const files = { "a.md": front("status: done", "#pest"), "b.md": front("status: undone", "#tempest") };
  const matches = async (query) => paths(await (await vaultOf(files)).search(query)).sort();

  test("a quoted value of a property must be the whole value", async () => {
    expect(await matches('[status:"done"]')).toEqual(["a.md"]);
    expect(await matches("[status:done]")).toEqual(["a.md", "b.md"]);
  });

  test("a pattern for a tag may begin at its # or after it", async () => {
    expect(await matches("tag:/^#pest/")).toEqual(["a.md"]);
    expect(await matches("tag:/^pest/")).toEqual(["a.md"]);
  });
});

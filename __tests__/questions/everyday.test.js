import { describe, expect, test } from "vitest";
import { tagTree } from "../../src/core/facts/tag-tree.ts";
import { vaultOf } from "../support/library.js";
import { exported } from "../support/rendering.js";
import { front } from "../support/vaults.js";

const now = "2026-03-11";
const SHELF = {
  "Dune.md": front("kind: '[[Lists/Books|novels]]'\ntags: [book]\ndate: 2026-03-08\nstage: next week", "[[Emma]]"),
  "Emma.md": front(
    "kind: '[[Books]]'\ntags: [book, done]\ndate: 2026-03-09",
    "- [ ] lend #out 📅 2026-03-11\n- [ ] find 📅 2026-03-10\n- [ ] later 📅 2026-03-12\n- [x] buy 📅 2026-03-01",
  ),
  "Walk.md": front("kind: '[[Cookbooks]]'\ndate: 2026-03-11T08:00", "#journal [[Gone]]"),
  "Alone.md": "",
};
const namesOf = async (options, files = SHELF) =>
  (await (await vaultOf(files)).notes({ now, ...options })).map(({ name }) => name).join(" ");

describe("choosing notes", () => {
  test.each([
    ["done,journal", "Emma Walk"],
    ["#done, #journal", "Emma Walk"],
    ["!book", "Alone Walk"],
    ["!done,journal", "Alone Dune"],
    ["kind=books", "Dune Emma"],
    ["kind=Lists/Books", "Dune"],
    ["kind!=Books", "Alone Dune Emma Walk"],
    ["date=today", "Walk"],
    ["date=this week", "Emma Walk"],
    ["date>last week", "Emma Walk"],
    ["date>=last week", "Dune Emma Walk"],
    ["date<this week", "Dune"],
    ["date<=last week", "Dune"],
    ["stage>=next week", "Dune"],
  ])("%s finds %s", async (tag, names) => expect(await namesOf({ tag })).toBe(names));

  test("a tag in the body is negated apart from the properties", async () =>
    expect(await namesOf({ hashtag: "!book,journal" })).toBe("Alone Dune Emma"));

  test("a tag or value that exists as typed wins", async () => {
    const files = { ...SHELF, "In.md": front("tags: ['!book']\nkind: Books") };
    expect([await namesOf({ tag: "!book" }, files), await namesOf({ tag: "kind=Books" }, files)]).toEqual(["In", "In"]);
  });

  test.each(["a,", "!", "a,!b"])("%j is refused", (tag) => expect(namesOf({ tag })).rejects.toThrow(tag));

  test("a task is left out by its own tag, and its neighbours stay", async () => {
    const tasks = await (await vaultOf(SHELF)).tasks({ tag: "!out", todo: true });
    expect(tasks.map(({ description }) => description)).toEqual(["find", "later"]);
  });

  test("a template's placeholder is neither before nor after a date in words", async () => {
    const files = { ...SHELF, "Template.md": front("date: '{{date}}'") };
    const found = [await namesOf({ tag: "date<this week" }, files), await namesOf({ tag: "date>last week" }, files)];
    expect(found).toEqual(["Dune", "Emma Walk"]);
  });

  test.each([
    ["out", 1],
    ["!out", 2],
    ["book", 3],
  ])("with the tag %s, the overview counts the %i tasks that are listed", async (tag, count) => {
    const vault = await vaultOf(SHELF);
    const [{ tasks }, listed] = [await vault.overview({ tag }), await vault.tasks({ tag, todo: true })];
    expect([tasks.open, listed.length]).toEqual([count, count]);
  });

  test("an export neither widens a value nor passes a misspelt negation", async () => {
    const vault = await vaultOf(SHELF);
    expect((await exported(vault, { tag: "kind=Books" })).files).toEqual({});
    await expect(exported(vault, { tag: "!done,jornal" })).rejects.toThrow('"journal"');
    expect(Object.keys((await exported(vault, { hashtag: "!book" })).files)).toEqual(["Alone.md", "Walk.md"]);
  });
});

test("the overview counts what the other questions list", async () => {
  const vault = await vaultOf(SHELF);
  const overview = await vault.overview({ now });
  expect(overview).toMatchObject({ notes: 4, tasks: { open: 3, overdue: 1, dueToday: 1 }, orphans: 1 });
  expect(overview.brokenLinks).toBe((await vault.check({ rule: "broken-link" })).length);
  expect(overview.due.map(({ description }) => description)).toEqual(["lend #out", "find"]);
  expect(overview.tags).toEqual(await vault.tags({ noProperties: true }));
  expect(overview.tags[0]).toEqual({ tag: "book", count: 2 });
  expect(await vault.overview({ now, include: "Walk.md" })).toMatchObject({ notes: 1, brokenLinks: 2 });
});

test("a parent tag counts each note under it once, in any letter case", () => {
  const notes = [{ tags: ["a/b", "A/c"] }, { tags: ["a/c"] }, { tags: ["z"] }];
  const leaf = (tag, count) => ({ tag, count, children: [] });
  expect(tagTree(notes)).toEqual([{ tag: "a", count: 2, children: [leaf("A/c", 2), leaf("a/b", 1)] }, leaf("z", 1)]);
});

import { join } from "node:path";
import { beforeAll, expect, test } from "vitest";
import { openVault } from "../../../src/index.ts";
import { folderOf, paths } from "../../support/vaults.js";

const NOTES = ["Blog.md", "Blog/Drafts/d.md", "Blog/a.md", "Diary.md", "Old/Diary.md", "Old/Plan.md"];
let root;
beforeAll(() => {
  const notes = Object.fromEntries(NOTES.map((path) => [path, ""]));
  root = folderOf({ ...notes, ".obsidian/app.json": "{}", Shortcut: { link: "Old" } });
});

test.each([
  ["", "Diary", ["Diary.md"]],
  ["", "old/diary", ["Old/Diary.md"]],
  ["", "Plan", ["Old/Plan.md"]],
  ["", "Blog", ["Blog/Drafts/d.md", "Blog/a.md"]],
  ["", "/Blog/Drafts", ["Blog/Drafts/d.md"]],
  ["", "ROOT/Diary.md", ["Diary.md"]],
  ["", "ROOT/Diary", ["Diary.md"]],
  ["", "ROOT/Old/", ["Old/Diary.md", "Old/Plan.md"]],
  ["", "ROOT/*/P*", ["Old/Plan.md"]],
  ["", "Shortcut", ["Old/Diary.md", "Old/Plan.md"]],
  ["", "Diar", []],
  ["Blog", "Blog/Drafts", ["Drafts/d.md"]],
  ["Blog", "Blog/a", ["a.md"]],
  ["Blog", "ROOT/Blog/Drafts", ["Drafts/d.md"]],
  ["Blog", "Old/a", []],
])("in %j, %j names %j", async (folder, spelling, named) => {
  const vault = await openVault(join(root, folder));
  const typed = spelling.replace("ROOT", root);
  const all = paths(await vault.notes());
  expect(paths(await vault.notes({ include: typed }))).toEqual(named);
  expect(paths(await vault.notes({ exclude: typed }))).toEqual(all.filter((path) => !named.includes(path)));
});

test("a folder that is opened is shown even if it is excluded", async () => {
  const vault = await openVault(join(root, "Blog"));
  for (const exclude of ["Blog", "**/Blog", "Blog/**"]) expect(await vault.notes({ exclude })).toHaveLength(2);
  expect(await vault.notes({ include: "Blog" })).toHaveLength(2);
});

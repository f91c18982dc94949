import { expect, test } from "vitest";
import { vaultOf } from "../../support/library.js";
import { front } from "../../support/vaults.js";

const daily = (settings) => ({ ".obsidian/daily-notes.json": JSON.stringify(settings) });
const empty = (...paths) => Object.fromEntries(paths.map((path) => [path, ""]));
const found = async (files, name = "today") => (await (await vaultOf(files)).note(name, { now: "2026-03-01" })).path;

test("the three words name the notes of three days", async () => {
  const files = empty("2026-02-28.md", "Log/2026-03-01.md", "2026-03-02.md");
  const names = ["yesterday", "Today", "tomorrow"];
  expect(await Promise.all(names.map((name) => found(files, name)))).toEqual(Object.keys(files));
});

test.each([
  [{ folder: "Days/", format: "YYYY/MM/DD ddd" }, "Days/2026/03/01 Sun.md"],
  [{ folder: "Days" }, "Days/2026-03-01.md"],
  [{ folder: "Days", format: "D MMMM YYYY" }, "Days/1 März 2026.md"],
])("the settings %j choose %s", async (settings, path) => {
  expect(await found({ ...daily(settings), ...empty(path, "Meetings/2026-03-01.md") })).toBe(path);
});

test("a note with that name or alias wins", async () => {
  expect(await found(empty("2026-03-01.md", "Lists/Today.md"))).toBe("Lists/Today.md");
  expect(await found({ "2026-03-01.md": "", "Now.md": front("aliases: [today]") })).toBe("Now.md");
});

test("another note of that day is not taken for it", async () => {
  const missing = "there is no daily note for 2026-03-01";
  await expect(found(empty("2026-03-01 Call.md", "2026-03-02.md"))).rejects.toThrow(missing);
  await expect(found({ ...daily({ folder: "Days" }), ...empty("Days2/2026-03-01.md") })).rejects.toThrow(missing);
  await expect(found(empty("A/2026-03-01.md", "B/2026-03-01.md"))).rejects.toThrow("fits 2 files");
  expect(await found(empty("A/2026-03-01.md", "2026-03-01.md"))).toBe("2026-03-01.md");
});

test("it works wherever a note is named", async () => {
  const vault = await vaultOf({ "2026-03-01.md": "# Plan\nsow", "a.md": "[[2026-03-01]]" });
  const now = "2026-03-01";
  expect((await vault.render("today#Plan", { now })).markdown).toContain("sow");
  expect(await vault.backlinks("today", { now })).toMatchObject([{ path: "a.md" }]);
  expect((await vault.dataview("= this.file.name", { this: "today", now })).rows).toEqual([["2026-03-01"]]);
});

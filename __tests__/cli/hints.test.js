import { expect, test } from "vitest";
import { vori } from "../support/program.js";
import { folderOf, front } from "../support/vaults.js";

const cwd = folderOf({ ".obsidian/app.json": "{}", "a.md": front("date: 2026-03-10\nname: x", "- [ ] call #work") });
const hintOf = (args) => vori([...args, "--now", "2026-03-11"], { cwd }).stderr;

test.each([
  [["tasks", "-t", "!wrok"], 'Did you mean "work"?'],
  [["query", "-t", "date!=yesterday"], 'does not read "yesterday" as a date'],
  [["tags", "--no-properties", "--key", "date"], "--key has no effect"],
  [["search", "query=call", "-t", "name=x"], "vori search call -t name=x"],
])("%j is explained", (args, hint) => expect(hintOf(args)).toContain(hint));

test("--any is not suggested beside --fuzzy, which it does not go with", () => {
  expect(hintOf(["search", "zz yy"])).toContain("--any");
  expect(hintOf(["search", "zz yy", "--fuzzy"])).not.toContain("--any");
});

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { openVault } from "../../src/index.ts";
import { folderOf, paths } from "../support/vaults.js";

test("a limit of Infinity is no limit", async () => {
  const vault = await openVault(folderOf({ "a.md": "", "b.md": "" }));
  expect(await vault.notes({ limit: Infinity })).toHaveLength(2);
});

test("a vault that refreshes itself takes in its settings with its notes", async () => {
  const root = folderOf({ "a.md": "old", "b.md": "" });
  const vault = await openVault(root);
  writeFileSync(join(root, ".vori.yaml"), "exclude: b.md");
  writeFileSync(join(root, "a.md"), "quite new");
  const notes = await vault.notes();
  expect([paths(notes), notes[0].body]).toEqual([["a.md"], "quite new"]);
});

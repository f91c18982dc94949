import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { openVault } from "../../../src/index.ts";
import { holdsFor } from "../../support/properties.js";
import { folderOf } from "../../support/vaults.js";

const listing = vi.hoisted(() => ({ ranks: [] }));

vi.mock("node:fs", async (original) => {
  const fs = await original();
  const readdirSync = (...args) =>
    fs
      .readdirSync(...args)
      .map((entry, index) => [listing.ranks[index] ?? 0, entry])
      .sort(([a], [b]) => a - b)
      .map(([, entry]) => entry);
  return { ...fs, readdirSync };
});

test("the order in which files are listed changes no answer", async () => {
  const outside = folderOf({ "n.md": "" });
  const files = { "a/n.md": "#Tag", "b/n.md": "#tag [[x]]", "c.md": "[[n]] [[X]]", "x.md": "", "x/y.md": "[[n]]" };
  const roots = [folderOf(files), folderOf({ ...files, l1: { link: outside }, l2: { link: outside } })];
  const answers = () =>
    Promise.all(
      roots.map(openVault).map(async (opening) => {
        const vault = await opening;
        return [await vault.notes(), await vault.check(), await vault.search("n")];
      }),
    );
  const expected = await answers();
  await holdsFor(fc.array(fc.nat(9), { minLength: 8, maxLength: 8 }), async (ranks) => {
    listing.ranks = ranks;
    expect(await answers()).toEqual(expected);
  });
});

// Both sides of the boundaries in the rules of check.
import { expect, test } from "vitest";
import { vaultOf } from "../support/library.js";
import { paths } from "../support/vaults.js";

const findings = async (files, rule) => (await vaultOf({ ".obsidian/app.json": "{}", ...files })).check({ rule });

test("a wrong first letter is taken for a slip only in a name of six letters or more", async () => {
  const found = await findings({ "Carrot.md": "", "Beans.md": "", "a.md": "[[Parrot]]\n[[Jeans]]" }, "broken-link");
  expect(found.map(({ suggestion }) => suggestion)).toEqual(["Carrot", undefined]);
});

test("a file that names only itself is unused, and one that another names is not", async () => {
  const files = { "plan.svg": "<svg><!-- plan.svg, key.svg --></svg>", "key.svg": "<svg/>", "a.md": "" };
  expect(paths(await findings(files, "unused-attachment"))).toEqual(["plan.svg"]);
});

test("a link to a footnote is not held against the headings", async () => {
  const files = { "b.md": "Said.[^1]\n\n[^1]: So.", "a.md": "[x](b.md#[^1])\n[y](b.md#1)" };
  expect((await findings(files, "broken-anchor")).map(({ line }) => line)).toEqual([2]);
});

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { countBrokenLinks } from "../../src/check/dead-links.ts";
import { describeKind } from "../../src/check/hints.ts";
import { openVault } from "../../src/index.ts";
import { empty, findings, open, reported } from "../support/sites.js";
import { folderOf, front } from "../support/vaults.js";

const within = (folder, files) =>
  Object.fromEntries(Object.entries(files).map(([path, text]) => [`${folder}/${path}`, text]));
const APP = { ".obsidian/app.json": "{}" };
const GARDEN = {
  ".obsidian/app.json": '{"userIgnoreFilters": ["private"]}',
  ".obsidian/types.json": '{"types": {"due": "date"}}',
  ".obsidian/community-plugins.json": '["obsidian-tasks-plugin"]',
  "posts/a.md":
    "[b](/ideas/b) [b](ideas/b.md#Two%20words) [b](b.md) ![](/posts/p.png) [[Gone]] [[Gone]] [[b#none]] [x](lost.md)",
  "posts/c.md": front("due: soon\ntag: x", "- [ ] sow 📅 2026-13-45\n\n[[README]] <img src='b'>"),
  "posts/d.md": front("a: [1"),
  "posts/e.mdx": "[x](gone.md)",
  "private/f.md": "[[Secret]]",
  "map.canvas": '{"nodes": [{"id": "a", "type": "file", "file": "ideas/b.md"}]}',
  "ideas/b.md": "## Two words",
  ...empty("posts/p.png", "spare.png"),
};
const check = async (root, options) => (await openVault(root)).check(options);

describe("a vault within a repository", () => {
  const repository = {
    ".git/HEAD": "",
    "README.md": "",
    ...within("content", GARDEN),
    ...within("more/notes", GARDEN),
  };

  test.each([{}, { noIgnore: true }, { rule: ["broken-link"] }])(
    "has the findings that it has alone, with %j",
    async (options) => {
      const root = folderOf(repository);
      const alone = await check(join(root, "content"), options);
      expect(alone.length).toBeGreaterThan(3);
      expect(await check(root, options)).toEqual(
        ["content", "more/notes"].flatMap((folder) =>
          alone.map((each) => ({ ...each, path: `${folder}/${each.path}` })),
        ),
      );
    },
  );

  test("is counted and named", async () => {
    const graph = open(repository);
    expect(countBrokenLinks(graph.vault.files, graph)).toBe((await findings(graph, { rule: ["broken-link"] })).length);
    expect(describeKind(graph.vault)).toBe("a repository with 2 Obsidian vaults");
  });

  test("shares files with the repository", async () => {
    const files = {
      ...within("notes", { ...APP, "a.md": "[l](../LICENSE) ![](../logo.png) [x](../gone.md)", "p.png": "" }),
      ...empty(".git/HEAD", "LICENSE", "logo.png"),
      "README.md": "![](notes/p.png) [a](notes/a.md#none)",
    };
    expect(await reported(files)).toEqual(["error notes/a.md#none", "error ../gone.md"]);
  });

  test("is not looked for if the flavor is given", async () => {
    const files = { ".git/HEAD": "", ...within("notes", { ...APP, "x/a.md": "[b](/b.md)", "b.md": "" }) };
    expect([await reported(files), await reported(files, "", { flavor: "plain" })]).toEqual([[], ["error /b.md"]]);
  });

  test("follows changes to its notes and settings", async () => {
    const root = folderOf(within("notes", { ...APP, "a.md": "[[One]]", "b.md": "[[Two]]" }));
    const vault = await openVault(root);
    const targets = async () => (await vault.refresh().then(() => vault.check())).map(({ target }) => target);
    expect(await targets()).toEqual(["One", "Two"]);
    writeFileSync(join(root, "notes/a.md"), "[[Three]]");
    expect(await targets()).toEqual(["Three", "Two"]);
    writeFileSync(join(root, "notes/.obsidian/app.json"), '{"userIgnoreFilters": ["b"]}');
    expect(await targets()).toEqual(["Three"]);
  });
});

describe("a vault that holds a site's pages", () => {
  const page = "[1](/ideas/b) [2](ideas/b.md) [3](gone.md) [4](../ideas/b.md#Two%20words) [[b]] [[Gone]] [[toc]]";
  const vault = within("docs", { ...APP, "posts/a.md": page, "ideas/b.md": "## Two words" });

  test("gets a warning for what only Obsidian finds", async () => {
    const files = { ...vault, "docs/.vitepress/config.js": "" };
    expect(await reported(files)).toEqual([
      "warning ideas/b.md",
      "error gone.md",
      "warning ../ideas/b.md#Two words",
      "error Gone",
    ]);
    const graph = open(files);
    expect(countBrokenLinks(graph.vault.files, graph)).toBe(3);
  });

  test("gets none if the site's addresses are not known", async () =>
    expect(await reported({ ...vault, "astro.config.mjs": "" })).toEqual(["error gone.md", "error Gone"]));

  test("is a vault like any other beside the pages", async () =>
    expect(await reported({ ...vault, "book.toml": "", "src/a.md": "" })).toEqual([
      "error gone.md",
      "error Gone",
      "error toc",
    ]));
});

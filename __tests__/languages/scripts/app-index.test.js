import { expect, test } from "vitest";
import { vaultOf } from "../../support/library.js";
import { exported } from "../../support/rendering.js";
import { renderedBlock, scriptValue } from "../../support/scripts.js";
import { front } from "../../support/vaults.js";

const FILES = {
  "Apple.md": front(
    "up: '[[Pear|P]]'\ntags: [tree]",
    "[[Pear#Care]] ![[a.png]] [[Lost.md]] [[Lost#x]] [[#Top]] #Tree/old\n\n- [x] a\n  - b\n",
  ),
  "Pear.md": "#tree `[[Code]]`",
  "a.png": "",
};
const CACHE = 'app.metadataCache.getCache("Apple.md")';

test.each([
  ["app.metadataCache.resolvedLinks", { "Apple.md": { "Pear.md": 2, "a.png": 1, "Apple.md": 1 }, "Pear.md": {} }],
  ["app.metadataCache.unresolvedLinks", { "Apple.md": { Lost: 2 }, "Pear.md": {} }],
  ["app.metadataCache.getTags()", { "#tree": 3, "#Tree/old": 1 }],
  [`${CACHE}.frontmatterLinks`, [{ key: "up", link: "Pear", displayText: "P", original: "[[Pear|P]]" }]],
  [
    `${CACHE}.listItems.map(({ task, parent, position }) => [task, parent, position.start.line])`,
    [
      ["x", -6, 6],
      [null, 6, 7],
    ],
  ],
  [`const { sections, tags } = ${CACHE}; tags.length`, 1],
  ['app.metadataCache.getCache("Lost.md")', null],
  ['["Pear.md", "Pear", "a.png"].map(dv.index.pages.has)', [true, false, false]],
  ["[dv.index.pages.size, ...dv.index.pages.keys()]", [2, "Apple.md", "Pear.md"]],
  [
    "[...dv.index.pages].map(([path, page]) => page.path === path && [...page.tags])",
    [["#Tree/old", "#tree"], ["#tree"]],
  ],
])("%s", async (script, wanted) => expect(await scriptValue(script, FILES)).toEqual(wanted));

test.each([
  [`${CACHE}.sections.length`, /the sections of the app's index/],
  ["dv.index.tags", /\(dv.index.tags\)/],
])("%s fails by name", async (script, message) =>
  expect((await renderedBlock(script, FILES)).problems[0].message).toMatch(message),
);

test("in an export, the index knows only the chosen notes", async () => {
  const { files } = await exported(
    await vaultOf({
      "Open.md":
        "[[Diary]] #open `$= const c = app.metadataCache; JSON.stringify([c.resolvedLinks, c.unresolvedLinks, c.getTags(), dv.index.pages.size])`",
      "Private/Diary.md": "[[Open]] [[Plans]] #secret #open",
    }),
    { exclude: "Private" },
  );
  expect(files["Open.md"]).toContain('[{"Open.md":{}},{"Open.md":{"Diary":1}},{"#open":1},1]');
});

test("a picture's resource path shows it on a page", async () => {
  const script = 'dv.container.createEl("img").src = app.vault.getResourcePath(app.vault.getFileByPath("in/a #1.png"))';
  expect((await renderedBlock(script, { "in/a #1.png": "x" }, { format: "html" })).html).toContain(
    '<img src="data:image/png',
  );
});

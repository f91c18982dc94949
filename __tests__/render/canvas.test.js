import { describe, expect, test } from "vitest";
import { vaultOf } from "../support/library.js";
import { exported, fence, markdownOf, rendered } from "../support/rendering.js";
import { front } from "../support/vaults.js";

const at = (x, y, card) => ({ x, y, width: 100, height: 50, ...card });
const text = (y, words, more) => at(0, y, { type: "text", text: words, ...more });
const file = (y, path, more) => at(0, y, { type: "file", file: path, ...more });
const group = (y, height, label) => ({ type: "group", x: -height, y, width: 3 * height, height, label });
const canvas = (nodes, edges = []) => JSON.stringify({ nodes, edges }, null, "\t");
const FILES = { "Sub/Kale.md": `${front("rating: 4")}# Sow\nIn May.\n# Pick\nIn winter.`, "Sub/p.png": "" };
const board = async (nodes, { edges, files, ...options } = {}) =>
  (await vaultOf({ ...FILES, ...files, "B.canvas": canvas(nodes, edges) })).render("B", options);
const linesOf = async (...parameters) => (await board(...parameters)).markdown.trimEnd().split("\n\n");

describe("the order", () => {
  test("is from the top, then from the left", async () =>
    expect(await linesOf([text(9, "c"), text(-5, "b", { x: 200 }), text(-5, "a")])).toEqual([
      "a",
      "---",
      "b",
      "---",
      "c",
    ]));

  test.each([
    [49, "left right"],
    [50, "right left"],
  ])("with the left card %d lower than the right one is %j", async (y, order) =>
    expect((await linesOf([text(y, "left"), text(0, "right", { x: 200 })])).join(" ").replace(" ---", "")).toBe(order),
  );

  test("puts a card under the smallest group that wholly surrounds it", async () => {
    const groups = [group(100, 200, "Inner"), group(0, 500, "*Outer*")];
    expect(await linesOf([text(480, "across"), text(400, "late"), text(250, "deep"), ...groups])).toEqual([
      "## \\*Outer\\*",
      "### Inner",
      "deep",
      "### Other cards",
      "late",
      "## Other cards",
      "across",
    ]);
  });

  test("survives thousands of groups within each other", async () => {
    const groups = Array.from({ length: 3000 }, (_, index) => group(0, 100 + index, "g"));
    expect(await linesOf([...groups, text(0, "core")])).toContain("core");
  });
});

test.each([
  [text(0, fence("dataview", "LIST WHERE rating")), "- [[Sub/Kale.md|Kale]]"],
  [text(0, "`= this.file.name` %%aside%%\r\n![[Kale#Pick]]"), "B \n\n# Pick\nIn winter."],
  [text(0, "a[^1]\n\n[^1]: b"), "a[^1]\n\n[^1]: b"],
  [text(0, "```js\nopen"), "```js\nopen\n```"],
  [file(0, "Sub/Kale.md", { subpath: "#Sow" }), "**[[Sub/Kale#Sow|Kale]]**\n\n# Sow\nIn May."],
  [text(0, "$$\nx"), "$$\nx\n$$"],
  [text(0, "$$\nx\n$$ y"), "$$\nx\n$$ y"],
  [file(0, "Sub/p.png"), "![[Sub/p.png]]"],
  [
    at(0, 0, { type: "link", url: "https://example.org/a b" }),
    "[https://example.org/a b](<https://example.org/a%20b>)",
  ],
  [at(0, 0, { type: "link", url: "javascript:[x]" }), "javascript:\\[x\\]"],
])("the card %j", async (card, markdown) =>
  expect(await board([card])).toEqual({ path: "B.canvas", markdown: `${markdown}\n`, problems: [] }),
);

test("arrows are listed with their labels", async () => {
  const cards = [text(0, "%%no%%\n# **Plan** it\nmore", { id: "a" }), file(90, "Sub/p.png", { id: "b" })];
  const edges = [
    { fromNode: "a", toNode: "b", label: "needs" },
    { fromNode: "b", toNode: "a", toEnd: "none" },
    { fromNode: "a", toNode: "gone" },
  ];
  expect((await linesOf(cards, { edges })).slice(-2)).toEqual([
    "## Connections",
    "- Plan it → p.png: needs\n- p.png — Plan it",
  ]);
});

test("a note of the same name wins, and a group can be named", async () => {
  const vault = await vaultOf({
    "B.md": "note",
    "B.canvas": canvas([group(0, 99, "G"), text(0, "in"), text(200, "out")]),
  });
  expect((await vault.render("B")).markdown).toBe("note");
  expect((await vault.render("B.canvas#g")).markdown).toBe("## G\n\nin\n");
  await expect(vault.render("B.canvas#H")).rejects.toThrow('has no group or card "H"');
});

test("an embedded canvas stays in its callout, and its links lead where they did", async () => {
  const files = { ...FILES, "p.png": "", "Sub/B.canvas": canvas([text(0, "![](../p.png)"), text(99, "b")]) };
  expect(await markdownOf("> ![[B.canvas]]", files)).toBe("> ![](p.png)\n>\n> ---\n>\n> b");
});

test("a page has the rows, groups and colours", async () => {
  const cards = [text(0, "a", { color: "4" }), text(10, "b", { x: 120, color: '"><b>' }), group(100, 99, "G")];
  const { html } = await board(cards, { format: "html" });
  expect([...html.matchAll(/<div class="([^"]*)"/g)].map(([, name]) => name)).toEqual([
    ...["canvas-row", "canvas-card color-4", "canvas-card"],
    ...["canvas-row", "canvas-group"],
  ]);
});

describe("what cannot be shown", () => {
  test("is named at the line of its card, and the other cards are shown", async () => {
    const cards = [
      text(0, "\n\n![[Gone]]"),
      file(60, "Kale.md"),
      at(0, 120, { type: "video" }),
      7,
      { type: "text", text: "z", y: 500 },
    ];
    const { markdown, problems } = await board(cards);
    const lineOf = (words) =>
      canvas(cards)
        .split("\n")
        .findIndex((line) => line.includes(words)) + 1;
    expect(markdown).toBe("![[Gone]]\n\n---\n\nKale.md\n\n---\n\nz\n");
    expect(problems).toEqual([
      { line: 1, message: 'a card of the type "video" cannot be shown' },
      { line: lineOf("Gone"), message: '"Gone" leads nowhere' },
      { line: lineOf("Kale"), message: '"Kale.md" leads nowhere' },
    ]);
  });

  test.each([
    [[file(0, "B.canvas")], {}],
    [[file(0, "C.canvas")], { "C.canvas": canvas([text(0, "![[B.canvas]]")]) }],
    [[file(0, "N.md")], { "N.md": "![[B.canvas]]" }],
  ])("a canvas within itself", async (cards, files) => {
    const { markdown, problems } = await board([...cards, text(99, "once")], { files });
    expect(markdown.match(/once/g)).toHaveLength(1);
    expect(problems).toMatchObject([
      { message: expect.stringContaining('"B.canvas" would be embedded within itself') },
    ]);
  });

  test.each(["{", "[]", '{"nodes": 1}'])("the file %s", async (json) => {
    await expect((await vaultOf({ "B.canvas": json })).render("B")).rejects.toThrow('"B.canvas" cannot be read');
    expect(await rendered("![[B.canvas]]", { "B.canvas": json })).toMatchObject({
      markdown: "![[B.canvas]]",
      problems: [{ line: 1 }],
    });
  });

  test.each(["", "{}"])("the file %j is only empty", async (json) =>
    expect(await rendered("![[B.canvas]]", { "B.canvas": json })).toMatchObject({ markdown: "", problems: [] }),
  );
});

describe("in an export", () => {
  const cards = [
    text(0, "open %%SECRET%% ![[p.png]]", { id: "open" }),
    text(60, "SECRET [[Hidden]] ![[SECRET.png]]"),
    text(120, `\`\`\`ad-note\nSECRET <img src="Private/a.png">\n\`\`\``),
    file(180, "Private/Moved.md"),
    file(240, "Inner.canvas"),
    group(1000, 200, "SECRET"),
    file(1000, "Private/Hidden.md", { id: "hidden" }),
    { ...group(2000, 200, "Kept %%SECRET%%"), background: "Private/a.png" },
    text(2000, fence("dataview", "LIST")),
  ];
  const files = {
    "B.canvas": canvas(cards, [{ fromNode: "open", toNode: "hidden", label: "SECRET" }]),
    "Inner.canvas": canvas([text(0, "inner"), file(60, "Private/Hidden.md")]),
    ...{ "Private/Hidden.md": "SECRET", "Private/a.png": "SECRET", "SECRET.png": "", "p.png": "" },
  };
  const listsLinks = fence("base", "views: [{order: [file.name, file.links]}]");

  test.each([{ format: "html" }, { noComments: true }, { noComments: true, links: "markdown" }])(
    "with %j, nothing tells of what is left out",
    async (options) => {
      const vault = await vaultOf({ ...files, "a.md": `![[B.canvas]]\n\n[[B.canvas]]\n\n${listsLinks}` });
      const archive = await exported(vault, { exclude: "Private", ...options });
      expect(JSON.stringify(archive.files)).not.toMatch(/SECRET|Private|Hidden|Moved/);
      expect(archive.files["a.md"] ?? archive.files["a.html"]).toMatch(/open.*inner.*Kept/s);
      expect(archive.files).toHaveProperty(["p.png"]);
      expect(archive.warnings).toContain("B.canvas: left out 4 cards that would tell of files that are left out");
    },
  );

  test("a warning still names the card's line in the file", async () => {
    const json = `{"nodes": [\n${JSON.stringify(text(0, "%%a%% ![[Gone]]", { id: "a" }))}]}`;
    const { problems } = await exported(await vaultOf({ "a.md": "![[C.canvas]]", "C.canvas": json }), {
      format: "html",
    });
    expect(problems).toMatchObject([{ message: 'in C.canvas:2: "Gone" leads nowhere' }]);
  });

  test("an embed alone does not pack the file, but its pictures and what its queries read count", async () => {
    const csv = fence("dataview", 'TABLE WITHOUT ID n FROM csv("t.csv")');
    const vault = await vaultOf({
      ...files,
      "a.md": "![[C.canvas]]",
      "t.csv": "n\n42",
      "C.canvas": canvas([file(0, "p.png"), text(60, csv)]),
    });
    const archive = await exported(vault, { exclude: "Private" });
    expect(Object.keys(archive.files)).toEqual(["a.md", "p.png"]);
    expect(archive.files["a.md"]).toContain("42");
  });

  test("a canvas that cannot be read is held back once anything is left out", async () => {
    const vault = await vaultOf({ ...files, "a.md": "[[C.canvas]] ![[C.canvas]]", "C.canvas": '{"file": "Private/' });
    expect(Object.keys((await exported(vault, { exclude: "Private" })).files)).toEqual(["a.md"]);
  });
});

test.each([
  ["Gardn", '"Garden"'],
  ["Garden.canvs", '"Garden.canvas"'],
  ["Gardn#Beds", '"Garden"'],
])("the mistyped name %s suggests the canvas", async (name, meant) => {
  const vault = await vaultOf({ ...FILES, "Garden.canvas": canvas([]) });
  await expect(vault.render(name)).rejects.toThrow(`Did you mean ${meant}?`);
});

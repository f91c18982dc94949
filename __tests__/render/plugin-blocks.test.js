import { describe, expect, test } from "vitest";
import { vaultOf } from "../support/library.js";
import { exported, fence, markdownOf, rendered } from "../support/rendering.js";
import { front } from "../support/vaults.js";

const around = (language, text) => `\`\`\`\`${language}\n${text}\n\`\`\`\`\n`;
const FILES = { "Kale.md": front("rating: 4"), "p.png": "" };
const articleOf = async (text, files, options) => {
  const { html } = await rendered(text, { ...FILES, ...files }, { format: "html", ...options });
  return /<article>(.*)<\/article>/s.exec(html)[1].replaceAll("\n", "");
};
const QUERY = fence("dataview", "LIST WHERE rating");

describe("a block that holds Markdown", () => {
  test.each([
    [fence("ad-tip", "a"), "> [!tip]\n> a"],
    [
      fence("ad-tip", "title: *T* [[Kale]]\nicon: x\ncollapse: open\n---\ntitle: b"),
      "> [!tip]+ *T* [[Kale]]\n>\n> ---\n> title: b",
    ],
    [fence("ad-bug", "collapse: closed\n- a\n\t- b"), "> [!bug]-\n> - a\n>     - b"],
    [around("ad-note", QUERY), "> [!note]\n> - [[Kale]]"],
    [around("ad-note", fence("ad-tip", "![[p.png]]")), "> [!note]\n> > [!tip]\n> > ![[p.png]]"],
    ["- a\n  ```ad-tip\n  b\n  ```", "- a\n\n  > [!tip]\n  > b"],
    [fence("tabs", "top, one\ntab: A\na\ntab: B\nb"), "> [!tab]+ A\n> a\n\n> [!tab]+ B\n> b"],
    [fence("tabs", "intro\n---tab* A\na"), "intro\n\n> [!tab]+ A\n> a"],
    [around("tabs", `tab: A\n${fence("yaml", "tab: B")}`), "> [!tab]+ A\n> ```yaml\n> tab: B\n> ```"],
    [around("col", fence("col-md", "flexGrow=2\n===\n# a")), "# a"],
  ])("%j is shown as %j", async (block, same) => expect(await articleOf(block)).toBe(await articleOf(same)));

  test.each([
    ["title:", ""],
    ['title: ""', ""],
    ["title:\ncollapse: open", "Tip"],
    ["icon: x", "Tip"],
  ])("with %j has the title %j", async (settings, title) =>
    expect(/"callout-title">(.*?)<\/.*<p>a</.exec(await articleOf(fence("ad-tip", `${settings}\na`)))[1]).toBe(title),
  );

  test("stays as written in Markdown, and is code in a repository", async () => {
    expect(await markdownOf(around("ad-note", QUERY), FILES)).toBe(around("ad-note", QUERY));
    expect(await articleOf(fence("tabs", "tab: A"), { ".git/HEAD": "" })).toContain("<pre>");
  });

  test("a warning has the line within it", async () => {
    const text = `x\n\n${around("tabs", `tab: A\n![[One]]\ntab: B\n${fence("ad-tip", "title: T\n\n![[Two]]")}`)}`;
    const { problems } = await exported(await vaultOf({ "a.md": text }), { format: "html" });
    expect(problems.map(({ line }) => line)).toEqual([5, 10]);
  });

  test("cannot embed its own note without end, nor nest without end", async () => {
    expect((await articleOf(`once\n${fence("ad-tip", "![[Home]]")}`)).match(/once/g)).toHaveLength(1);
    expect((await articleOf("```ad-tip\n".repeat(3000))).match(/class="callout"/g)).toHaveLength(20);
  });

  test.each([{ format: "html" }, { noComments: true }, { noComments: true, links: "markdown" }])(
    "obeys an export with %j",
    async (options) => {
      const inner = fence(
        "ad-tip",
        "a %%SECRET\n![[SECRET.png]]%% b\n<!-- SECRET -->\n\n![[p.png]] ![[Diary]] `%%code%%`",
      );
      const text = around("tabs", `tab: A\n${inner}${QUERY}`).replace(/^/gm, "> ");
      const vault = await vaultOf({
        ...FILES,
        "a.md": text,
        "SECRET.png": "",
        "Diary.md": `${front("rating: 1")}SECRET`,
      });
      const { files } = await exported(vault, { exclude: "Diary", ...options });
      expect(JSON.stringify(files)).not.toContain("SECRET");
      expect(files).toHaveProperty(["p.png"]);
      expect(files["a.md"] ?? files["a.html"]).toMatch(/a {2}b.*%%code%%/s);
    },
  );

  test("its hidden HTML is not on a page", async () =>
    expect(await articleOf(fence("ad-tip", "a <span hidden>SECRET</span>"))).not.toContain("SECRET"));
});

describe("a block that only the app can show", () => {
  test("is folded on a page, and is no problem", async () => {
    expect(await articleOf(fence("button", "name <b>"))).toBe(
      '<details class="folded"><summary><code>button</code> block, which only the app can show</summary><pre><code class="language-button">name &lt;b&gt;</code></pre></details>',
    );
    expect(await rendered(fence("button", "a"))).toMatchObject({ markdown: fence("button", "a"), problems: [] });
  });

  test("shares its line with its neighbours, but not across text", async () => {
    const text = ["button", "dice", "button", "dataviewjs"].map((name) => fence(name, "x")).join("\n");
    const html = await articleOf(`${text}\nwords\n\n${fence("dice", "y")}`);
    expect(html.match(/(?<=<summary>).*?(?=<\/summary>)/g).map((line) => line.replace(/<.*?>/g, ""))).toEqual([
      "button ×2, dice blocks, which only the app can show; dataviewjs block, which failed",
      "dice block, which only the app can show",
    ]);
    expect(html.match(/<pre>/g)).toHaveLength(5);
  });

  test("so is a script that failed or is not run, but not ordinary code", async () => {
    expect(await articleOf(fence("dataviewjs", "nothing()"))).toMatch(/^<details.*which failed.*nothing\(\)/);
    expect(await articleOf(fence("dataviewjs", "1"), {}, { noScripts: true })).toMatch(/^<details.*which was not run/);
    expect(await articleOf(fence("python", "a"))).toMatch(/^<pre>/);
  });
});

describe("a drawing", () => {
  const DATA = "# Notes\nwords\n\n# Excalidraw Data\n## Text Elements\nDATA ^a\n";
  const DRAWINGS = { "D.excalidraw.md": DATA, "E.md": front("excalidraw-plugin: parsed") + DATA, "F.excalidraw": "{}" };

  test.each([
    ["![[D.excalidraw|300]]", "D.excalidraw.svg", "![[D.excalidraw.svg|300]]"],
    ["![[D.excalidraw#^group=a]]", "D.excalidraw.light.png", "![[D.excalidraw.light.png]]"],
    ["![[D.excalidraw#Text Elements]]", "D.excalidraw.png", "![[D.excalidraw.png]]"],
    ["![](E.md)", "E.png", "![[E.png]]"],
    ["![[F.excalidraw]]", "F.svg", "![[F.svg]]"],
    ["![[E#Notes]]", "E.png", "# Notes\nwords"],
  ])("%s beside %s", async (text, picture, markdown) =>
    expect(await rendered(text, { ...DRAWINGS, [picture]: "" })).toMatchObject({ markdown, problems: [] }),
  );

  test("without a picture beside it is a link, with a warning", async () =>
    expect(await rendered("![[D.excalidraw]]", { ...DRAWINGS, "Far/D.excalidraw.png": "" })).toMatchObject({
      markdown: "[[D.excalidraw]]",
      problems: [{ line: 1, message: expect.stringContaining("no picture") }],
    }));

  test.each([[`==⚠ Switch the view ⚠==\n\n${DATA}`], ["# Notes\nwords\n%%\n# Excalidraw Data\nDATA\n%%\n"]])(
    "that is rendered itself shows its own text and its picture: %j",
    async (text) => {
      const vault = await vaultOf({ "D.excalidraw.md": text, "D.excalidraw.png": "" });
      const { markdown, html, problems } = await vault.render("D.excalidraw", { format: "html" });
      expect(markdown.trim().split(/\n+/)).toEqual(["# Notes", "words", "![[D.excalidraw.png]]"]);
      expect(html).toMatch(/words.*<img/s);
      expect(html).not.toMatch(/DATA|Switch the/);
      expect(problems).toEqual([]);
    },
  );

  test("that is rendered itself, and has no picture, earns a warning", async () => {
    const { markdown, problems } = await (await vaultOf(DRAWINGS)).render("E");
    expect(markdown).not.toContain("DATA");
    expect(problems).toEqual([{ line: 7, message: expect.stringContaining("no picture") }]);
  });

  test("that is exported keeps its data in Markdown, and shows its picture on a page", async () => {
    const vault = await vaultOf({ ...DRAWINGS, "E.png": "" });
    expect((await exported(vault, { links: "markdown" })).files["E.md"]).toContain("DATA");
    const { files } = await exported(vault, { format: "html", exclude: "D.excalidraw.md" });
    expect(Object.keys(files)).toContain("E.png");
    expect(files["E.html"]).not.toContain("DATA");
  });

  test("brings its picture into an export, unless it is left out", async () => {
    const pictures = { "D.excalidraw.png": "", "E.png": "", "F.png": "" };
    const text = `![[D.excalidraw]] ![[E]]\n${fence("base", "filters: file.ext == 'png'")}`;
    const vault = await vaultOf({ ...DRAWINGS, ...pictures, "a.md": text, "b.md": "![[F.excalidraw]]" });
    const { files } = await exported(vault, { exclude: "E.md" });
    expect(Object.keys(files).filter((name) => name.endsWith(".png"))).toEqual(["D.excalidraw.png", "F.png"]);
  });
});

describe("the cards of a base", () => {
  const view = (settings) => fence("base", `filters: rating\nviews: [{order: [file.name, rating, bed], ${settings}}]`);
  const CARDS = view("type: cards, image: note.cover");

  test.each([
    ["'[[p.png]]'", "<img"],
    ["p.png", "<img"],
    ["['[[Kale]]', '![[p.png|9]]']", "<img"],
    ["'#0a0'", '<span style="background:#0a0">'],
    ["https://example.org/a.png", '<a href="https://example.org/a.png">'],
    ["'[[Home]]'", "</span>"],
    ["gone.png", "</span>"],
    ["", "</span>"],
  ])("with the cover %s", async (cover, html) =>
    expect(await articleOf(CARDS, { "Kale.md": front(`rating: 4\ncover: ${cover}`) })).toContain(
      `<span class="card-cover">${html}`,
    ),
  );

  test("have a title, their other values, and the view's size", async () =>
    expect(await articleOf(view("type: cards, cardSize: 90"))).toBe(
      '<div class="cards" style="--card-width:90px"><ul><li><span class="card-title"><a href="Kale.md">Kale</a></span> <span class="card-field"><span class="card-label">rating</span> 4</span></li></ul></div>',
    ));

  test.each(["type: kanban, groupBy: {property: bed}", "type: kanban-view, groupByProperty: note.bed"])(
    "stand in columns with %s",
    async (settings) =>
      expect(await articleOf(view(settings), { "Leek.md": front("rating: 2\nbed: North") })).toMatch(
        /^<div class="kanban"><div class="kanban-column">.*North.*Leek.*"kanban-column">.*none.*Kale/,
      ),
  );

  test("are a table in Markdown", async () =>
    expect(await markdownOf(CARDS, FILES)).toMatch(/^\| file name \| rating \| bed \|\n/));

  test("bring a picture that a formula names into an export, but none that it could find only by a note left out", async () => {
    const cover = `'[file.name + ".png", friend.asFile().properties.cover]'`;
    const base = `filters: rating || file.ext == "png"\nformulas: {c: ${cover}, d: file}\nviews: [{type: cards, image: formula.c}, {type: cards, name: All, image: formula.d}]`;
    const notes = {
      "Kale.md": front("rating: 4"),
      "Leek.md": front("rating: 2\nfriend: '[[Diary]]'"),
      "Diary.md": front("rating: 1\ncover: q.png"),
    };
    const pictures = { "Kale.png": "", "Diary.png": "", "q.png": "" };
    const vault = await vaultOf({ ...notes, ...pictures, "B.base": base, "a.md": "![[B.base]] ![[B.base#All]]" });
    const { files } = await exported(vault, { format: "html", exclude: "Diary.md" });
    expect(Object.keys(files).filter((name) => name.endsWith(".png"))).toEqual(["Kale.png"]);
  });

  test("bring their pictures into an export, and no others", async () => {
    const covers = { "Kale.md": front("rating: 4\ncover: p.png"), "Diary.md": front("rating: 1\ncover: q.png") };
    const vault = await vaultOf({ ...covers, "a.md": CARDS, "p.png": "", "q.png": "" });
    const { files } = await exported(vault, { format: "html", exclude: "Diary" });
    expect(Object.keys(files)).toEqual(["Kale.html", "a.html", "index.html", "p.png"]);
  });
});

test("check parses the queries within a block that holds Markdown", async () => {
  const text = `a\n\n${around("ad-tip", `title: T\n${fence("dataview", "LIST WHERE")}${QUERY}`)}`;
  const vault = await vaultOf({ "a.md": text, "b.md": around("text", fence("dataview", "LIST WHERE")) });
  expect(await vault.check()).toMatchObject([{ rule: "broken-query", path: "a.md", line: 5 }]);
});

test("an inline script within a block or on a card is checked, and finds its view in an export", async () => {
  const card = { type: "text", text: '`$= await dv.view("two")`', x: 0, y: 0, width: 9, height: 9 };
  const vault = await vaultOf({
    "a.md": `${fence("ad-tip", '`$= await dv.view("one")`')}\n![[B.canvas]]`,
    "b.md": fence("ad-tip", "`$= 1 +`"),
    "B.canvas": JSON.stringify({ nodes: [card] }),
    "one.js": "dv.span(100 + 11)",
    "two.js": "dv.span(200 + 22)",
  });
  const { files, problems } = await exported(vault, { format: "html", exclude: "b.md" });
  expect(problems).toEqual([]);
  expect(files["a.html"]).toMatch(/>111<.*>222</s);
  expect(await vault.check()).toMatchObject([{ rule: "broken-query", path: "b.md", line: 2 }]);
});

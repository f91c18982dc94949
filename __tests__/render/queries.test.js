import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { openGraph } from "../../src/answers/open.ts";
import { QueryContext } from "../../src/core/select/query-context.ts";
import { openVault } from "../../src/index.ts";
import render from "../../src/questions/render.ts";
import { vaultOf } from "../support/library.js";
import { exported, fence, markdownOf, rendered } from "../support/rendering.js";
import { folderOf, front } from "../support/vaults.js";

const view = (more) => `filters: file.inFolder("Books")\nviews:\n  - name: All\n${more.replace(/^/gm, "    ")}\n`;
const FILES = {
  "Books/Dune.md": front('n: 9\nby: "[[Herbert]]"\nsays: "a | *b*"', "Sand.\n\n- [ ] ask [[./Emma]] ^t\n"),
  "Books/Emma.md": front("n: 7", "A match is made.\n%% a match in secret %%\n"),
  "Herbert.md": "",
  "Books.base": `${view("order: [file.name, n]")}  - name: Mine\n    filters: n == this.n\n`,
};

const MANY_QUERIES = [
  fence("query", "sand"),
  fence("query", "match"),
  fence("dataview", "TASK"),
  fence("dataview", "TABLE n, file.inlinks"),
  fence("tasks", "not done"),
  fence("base", "filters: file.hasTag('x')"),
  "![[Dune]]",
].join("\n");

describe("a block is replaced by its result", () => {
  test.each([
    ["dataview", 'LIST n FROM "Books"', "- [[Books/Dune.md|Dune]]: 9\n- [[Books/Emma.md|Emma]]: 7"],
    ["tasks", "not done\nhide task count", "- [ ] ask [[Books/Emma|./Emma]] ([[Books/Dune|Dune]])"],
    ["query", "match", "- [[Books/Emma|Emma]]\n  - A match is made."],
    ["dataview", "TASK GROUP BY file.name", "#### Dune\n\n- [ ] ask [[Books/Emma|./Emma]]"],
    ["dataview", "LIST FROM #none", "No results."],
    ["query", "zebra", "No notes match."],
    [
      "base",
      view("order: [file.name, by, says]"),
      "| file name | by | says |\n| --- | --- | --- |\n| [[Books/Dune\\|Dune]] | [[Herbert]] | a \\| \\*b\\* |\n| [[Books/Emma\\|Emma]] |  |  |",
    ],
    [
      "base",
      view("type: list\norder: [file.name, n]\nsummaries: { n: Sum }"),
      "- [[Books/Dune|Dune]], 9\n- [[Books/Emma|Emma]], 7\n\nSum of n: 16",
    ],
    [
      "base",
      view("type: list\ngroupBy: { property: by }"),
      "**by: [[Herbert]]**\n\n- [[Books/Dune|Dune]]\n\n**by: none**\n\n- [[Books/Emma|Emma]]",
    ],
  ])("%s: %j", async (language, query, markdown) =>
    expect(await rendered(fence(language, query), FILES)).toMatchObject({ markdown: `${markdown}\n`, problems: [] }),
  );

  test("within a list within a callout", async () =>
    expect(
      await markdownOf(
        '> [!tip]\n> - a\n>   ~~~dataview\n>   LIST WITHOUT ID n\n>   FROM "Books"\n>   ~~~\n> - b',
        FILES,
      ),
    ).toBe("> [!tip]\n> - a\n>\n>   - 9\n>   - 7\n> - b"));

  test("and parted from the text that follows a table", async () =>
    expect(await markdownOf("![[Books.base]]\ntext", FILES)).toMatch(/\| 7 \|\n\ntext$/));
});

test("`this` is the note in whose file the query stands", async () => {
  const inner = front(
    "n: 7",
    `\`= this.file.name\`\n\n![[Books.base#Mine]]\n\n${fence("tasks", "path includes {{query.file.path}}\nhide task count\nhide backlink")}\n- [ ] own`,
  );
  expect(await markdownOf(front("n: 9", "![[Inner]]\n\n- [ ] outer"), { ...FILES, "Inner.md": inner })).toBe(
    front(
      "n: 9",
      "Inner\n\n| file name |\n| --- |\n| [[Books/Emma\\|Emma]] |\n\n- [ ] own\n\n<!-- -->\n\n- [ ] own\n\n<!-- -->\n\n- [ ] outer",
    ),
  );
});

describe("an inline query", () => {
  test.each([
    ["Sum: `= 1 + 2`, `=2 * 2`.", "Sum: 3, 4."],
    ["| a |\n| - |\n| `= [[Herbert]]` |", "| a |\n| - |\n| [[Herbert\\|Herbert]] |"],
    ['`= "# no heading"`', "\\# no heading"],
    ["`==`, `=>`, `=`, `=SUM(A1:A9)`", "`==`, `=>`, `=`, `=SUM(A1:A9)`"],
  ])("%j", async (text, markdown) => expect(await rendered(text, FILES)).toMatchObject({ markdown, problems: [] }));

  test("follows the plugin's prefix", async () => {
    const settings = { ".obsidian/plugins/dataview/data.json": '{"inlineQueryPrefix": "dv:"}' };
    expect(await markdownOf("`dv: 1 + 1` `= 1`", settings)).toBe("2 `= 1`");
  });

  test("is answered as at --now", async () =>
    expect(await markdownOf("`= date(today).year`", {}, { now: "2031-05-06" })).toBe("2031"));
});

describe("whose syntax applies", () => {
  const PLUGINS = ".obsidian/community-plugins.json";
  const text = ["`= 1 + 2`\n", fence("query", "nowhere"), fence("dataview", "= 2 + 3")].join("\n");

  test.each([
    ["a plain folder", {}, true, true],
    ["a vault with no list of plugins", { ".obsidian/app.json": "{}" }, true, true],
    ["a vault with Dataview", { [PLUGINS]: '["dataview"]' }, true, true],
    ["a vault in git", { [PLUGINS]: '["dataview"]', ".git/HEAD": "" }, true, true],
    ["a vault that turned Dataview off", { [PLUGINS]: "[]", ".obsidian/plugins/dataview/main.js": "" }, false, true],
    ["a repository", { ".git/HEAD": "" }, false, false],
    ["a site", { "_config.yml": "" }, false, false],
  ])("in %s", async (_, files, runsInline, runsSearch) => {
    const { markdown, problems } = await rendered(`${text}\n\`$= missing\``, files);
    expect([markdown.startsWith("3"), !markdown.includes("nowhere")]).toEqual([runsInline, runsSearch]);
    expect(markdown).toContain("\n5\n");
    expect(problems).toHaveLength(runsInline ? 1 : 0);
  });

  test("a folder right in a repository is part of it, and a deeper one is a folder of notes", async () => {
    const root = folderOf({ ".git/HEAD": "", "docs/a.md": "`= 1 + 2`", "docs/notes/a.md": "`= 1 + 2`" });
    const shownIn = async (folder) => (await (await openVault(join(root, folder))).render("a.md")).markdown;
    expect([await shownIn("docs"), await shownIn("docs/notes")]).toEqual(["`= 1 + 2`", "3"]);
  });

  test("check passes over a query block in a repository", async () =>
    expect(await (await vaultOf({ ".git/HEAD": "", "a.md": fence("query", "(a") })).check()).toEqual([]));
});

test("short mode shows a backlink as a sign, also from a preset under the older key", async () => {
  const files = {
    ".obsidian/plugins/obsidian-tasks-plugin/data.json": '{"includes": {"brief": "short mode"}}',
    "T.md": "## Beds\n- [ ] dig",
  };
  expect(await markdownOf(fence("tasks", "preset brief"), files)).toBe("- [ ] dig [[T#Beds|🔗]]\n\n1 task\n");
});

test.each(["todo.markdown", "todo.mdx"])("a task links back to %s", async (path) =>
  expect(await markdownOf(fence("tasks", "group by path"), { [path]: "- [ ] dig" }, { links: "markdown" })).toBe(
    `#### todo\n\n- [ ] dig ([todo](${path}))\n\n1 task\n`,
  ),
);

test.each(['"seeds.csv"', 'csv("seeds.csv")', '#none OR ("seeds.csv")'])(
  "an export keeps the table of FROM %s",
  async (from) => {
    const files = { "a.md": fence("dataview", `TABLE b FROM ${from}`), "seeds.csv": "b\nkale\n", "Private.md": "" };
    const archive = await exported(await vaultOf(files), { exclude: "Private.md" });
    expect(archive.files).toEqual({ "a.md": expect.stringContaining("kale") });
  },
);

test("what cannot be run stays, and the rest is still answered", async () => {
  const broken = [
    fence("dataviewjs", "dv.lost([1])"),
    fence("dataview", "TABLE WHERE ("),
    fence("tasks", "filter by function 1"),
    fence("base", "filters: 'n >'"),
    "`$= (`\n",
    "![[Books.base#Gone]]\n",
  ].join("\n");
  const { markdown, problems } = await rendered(`${broken}\n\`= 1\``, FILES);
  expect(markdown).toBe(`${broken}\n1`);
  expect(problems.map(({ line }) => line)).toEqual([2, 5, 9, 13, 17, 19]);
  expect(problems.filter(({ message }) => message.includes("\n"))).toEqual([]);
});

test("each note is read once, however many queries need it", async () => {
  const context = new QueryContext(openGraph(folderOf({ ...FILES, "Home.md": MANY_QUERIES })));
  let reads = 0;
  context.vault.reader.onRead = () => reads++;
  expect((await render.ask(context, { links: "markdown" }, "Home")).problems).toEqual([]);
  expect(reads).toBe(context.vault.notes.length);
});

describe("check", () => {
  const findings = async (text) =>
    (await (await vaultOf({ ...FILES, "a.md": text })).check({ include: "a.md" })).map(({ rule, line }) => [
      rule,
      line,
    ]);

  test.each([
    ["dataview", "TABLE WHERE ("],
    ["dataview", "LIST lenght(x)"],
    ["tasks", "due sometime"],
    ["base", "views: ["],
    ["base", "views:\n  - filters: 'n >'"],
    ["query", "/(/"],
  ])("warns of a %s block that does not parse: %j", async (language, query) =>
    expect(await findings(`x\n\n${fence(language, query)}`)).toEqual([["broken-query", 3]]),
  );

  test("passes sound blocks, templates, JavaScript, and blocks in comments", async () => {
    const blocks = [
      fence("dataview", "LIST"),
      fence("dataview", "LIST FROM <% x %>"),
      fence("dataviewjs", "missing()"),
      fence("tasks", "filter by function true"),
    ];
    expect(await findings(`${blocks.join("\n")}\n%%\n${fence("dataview", "(")}%%\n`)).toEqual([]);
  });

  test("finds an embedded view that the base lacks", async () =>
    expect(await findings("![[Books.base#mine]]\n![[Books.base#Nine]]")).toEqual([["broken-anchor", 2]]));
});

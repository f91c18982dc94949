import { describe, expect, test } from "vitest";
import { vaultOf } from "../../support/library.js";
import { exported, fence, rendered } from "../../support/rendering.js";
import { blocksOf, ORCHARD, renderedBlock, scriptValue, shownBy } from "../../support/scripts.js";

const link = (path, others) => ({ path, subpath: null, display: null, embed: false, ...others });

describe("values", () => {
  test.each([
    ['dv.pages("#tree and -[[Apple]]").file.name', ["Apple"]],
    ["dv.pagePaths('\"Trees\"').last()", "Trees/Plum.md"],
    ["dv.page(dv.current().neighbour).kind", "stone"],
    [
      '[typeof dv.page("Quince"), typeof dv.current().colour, "height" in dv.current()]',
      ["undefined", "undefined", true],
    ],
    ['Object.keys(dv.page("Plum"))', ["file", "height", "kind"]],
    ["[dv.current().uses.where === undefined, dv.current().file.inlinks.where !== undefined]", [true, true]],
    ['dv.current().planted.plus(dv.current().rest).toFormat("d LLL")', "4 Mar"],
    ['dv.date("yesterday").toISODate() + dv.date("soon")', `${"2026-04-14"}null`],
    ['dv.duration("2h 5m").as("minutes")', 125],
    ['DateTime.fromISO("2026-01-01T12:00Z").setZone("Asia/Tokyo").hour', 21],
    ['moment("2026-04-01").from("2026-04-04")', "3 days ago"],
    [
      'dv.sectionLink("Pear", "Care: first", true, "it")',
      link("Pear", { subpath: "Care first", embed: true, display: "it" }),
    ],
    ['"see " + dv.current().neighbour', "see [[Trees/Plum.md|Plum]]"],
    ['dv.blockLink("A", "b").toFile().withDisplay("c").markdown()', "[[A|c]]"],
    ['[dv.compare(null, 0), dv.equal({ a: [1] }, { a: [1] }), dv.equal(1, "1")]', [-1, true, false]],
    ["dv.func.filter([1, 5], (context, n) => n > 2)", [5]],
    ['dv.func.regexreplace("a1", "\\\\d", "!")', "a!"],
    ['dv.tryEvaluate("this.height * n", { n: 2 })', 8],
    ['dv.evaluate("1 +").successful', false],
    ['[dv.parse("3, [[A]]"), dv.literal("2 days")]', [[3, link("A")], "P2D"]],
    ['return (await dv.tryQuery("TABLE WITHOUT ID height FROM #tree SORT height")).values', [[3], [4], [6]]],
    ['return (await dv.tryQuery("TASK GROUP BY completed")).values.map((g) => g.rows.length)', [2, 2]],
    ['return (await dv.query("TABLE (")).successful', false],
    ['return await dv.tryQueryMarkdown("LIST WITHOUT ID kind LIMIT 1")', "- pome\n"],
    ['return (await dv.io.csv("yield.csv"))["kilos-picked"].sum()', 52],
    ['return [typeof (await dv.io.load("Pear.md")), typeof (await dv.io.load("Pear"))]', ["string", "undefined"]],
    [
      'return Promise.all(["./Pear.md", "../yield.csv", "../../yield.csv"].map(async (p) => typeof (await dv.io.load(p))))',
      ["string", "string", "undefined"],
    ],
    ['dv.markdownTable(["a"], [[[1, 2]]], { allowHtml: false })', "| a    |\n| ---- |\n| 1, 2 |\n"],
    [
      '["é".localeCompare("f"), (1234.5).toLocaleString("de-DE"), "abc".contains("b"), [1].contains(2)]',
      [-1, "1.234,5", true, false],
    ],
    ['new Date(0).toLocaleDateString("en-GB", { timeZone: "UTC" })', "01/01/1970"],
    ["[app.workspace.getActiveFile().parent.children.length, app.vault.getFiles().length]", [3, 4]],
    ['app.metadataCache.getCache("Trees/Pear.md").headings[0].position.start', { line: 7, col: 0, offset: 60 }],
    ["app.plugins.plugins.dataview.api.pages().length", 3],
    ["const a = { n: 1 }; a.self = a; a", { n: 1, self: null }],
  ])("%s", async (script, wanted) => expect(await scriptValue(script)).toEqual(wanted));

  test("what a script changes in a page is seen in that copy alone", async () =>
    expect(
      await scriptValue(
        'const p = dv.current(); p.uses.push("jam"); [dv.tryEvaluate("p.uses", { p }), dv.current().uses]',
      ),
    ).toEqual([
      ["cider", "pie", "jam"],
      ["cider", "pie"],
    ]));
});

describe("an inline script", () => {
  test.each([
    ["1; 2", [2]],
    ["undefined", []],
    ["await 1; 2", []],
    ['"await"', []],
    ["return await (2)", [2]],
    ['dv.span("once")', ["once"]],
    ["this === dv && dv === dataview", [true]],
  ])("%s shows %j", async (script, wanted) =>
    expect((await blocksOf(`$= ${script}`)).map(({ rows }) => rows[0][0])).toEqual(wanted),
  );

  test.each([
    ["- Newest\n  `$= dv.list([1, 2])`\n", /^- Newest\n+ {2}- 1\n {2}- 2\n$/],
    ['`$= dv.table(["a"], [[1]])`\n', /^\| a \|\n\| - \|\n\| 1 \|\n$/],
    ["`$= -1` and `$= '#a'`", /^-1 and #a$/],
  ])("%j shows a list or table as one, and nothing else", async (text, wanted) =>
    expect((await rendered(text)).markdown).toMatch(wanted),
  );

  test("stays in its sentence and in its cell", async () =>
    expect((await rendered('So `$= [1, 2]`.\n\n| a |\n| - |\n| `$= dv.fileLink("B")` |\n')).markdown).toBe(
      "So 1, 2.\n\n| a |\n| - |\n| [[B\\|B]] |\n",
    ));
});

describe("blocks", () => {
  test("come in the order of the calls", async () =>
    expect(
      await blocksOf(
        'dv.header(1, "A"); dv.list([[1]]); dv.table(["x"], [[2]]); dv.execute("= 3"); dv.container.createEl("b", { text: "B" })',
      ),
    ).toEqual([
      { type: "value", headers: [], rows: [["A"]] },
      { type: "list", headers: [], rows: [[[1]]] },
      { type: "table", headers: ["x"], rows: [[2]] },
      { type: "value", headers: [], rows: [[3]] },
      { type: "value", headers: [], rows: [["<b>B</b>"]] },
    ]));

  test("hold tasks as they were passed", async () => {
    const [{ rows }] = await blocksOf(
      "dv.taskList(dv.pages().file.tasks.where((t) => !t.completed).groupBy((t) => t.text))",
    );
    expect(rows.map(([{ text, line }]) => [text, line])).toEqual([
      ["prune", 11],
      ["thin", 10],
    ]);
  });

  test("the options that choose notes narrow the pages", async () =>
    expect((await blocksOf("dv.list(dv.pages().file.name)", { tag: "kind=stone" }))[0].rows).toEqual([["Plum"]]));
});

describe("in a note", () => {
  const TASKS = 'const tasks = dv.page("Apple").file.tasks.limit(1);';
  test.each([
    ['dv.header(2, "A"); dv.span("b "); dv.span("*c*"); dv.paragraph(null)', "## A\n\nb *c*\n\n\\-"],
    ['dv.span("- a"); dv.span("- b")', "- a\n\n- b"],
    ["dv.paragraph([1, 2])", "- 1\n- 2"],
    [
      "dv.paragraph({ a: { b: { c: 1, d: [2] }, e: 3 } })",
      "- a: \n    - b: \n        - c: 1\n        - d: \n            - 2\n    - e: 3",
    ],
    [
      "dv.taskList(dv.pages().file.tasks.where((t) => t.text.length < 6).sort((t) => t.text.length))",
      "#### [[Trees/Apple.md|Apple]]\n\n- [ ] prune\n    - [x] buy shears\n- [x] water\n\n#### [[Trees/Pear.md|Pear]]\n\n- [ ] thin",
    ],
    ['dv.table(["a"], [[1, "x|y"]])', "| a |      |\n| - | ---- |\n| 1 | x\\|y |"],
    ['dv.list((await dv.tryQuery("LIST height FROM #tree LIMIT 1")).values)', "- [[Trees/Apple.md|Apple]]: 4"],
    [`${TASKS} dv.taskList(tasks)`, "#### [[Trees/Apple.md|Apple]]\n\n- [ ] prune\n    - [x] buy shears"],
    [`${TASKS} dv.taskList(tasks.mutate((t) => (t.children = [])), false)`, "- [ ] prune"],
    [`${TASKS} tasks[0].children[0].visual = "B"; dv.taskList(tasks, false)`, "- [ ] prune\n    - [x] B"],
    [`${TASKS} dv.taskList(tasks.map((t) => ({ ...dv.clone(t), text: "A" })), false)`, "- [ ] A\n    - [x] buy shears"],
    [
      `${TASKS} tasks[0].children[0].children = [tasks[0].children[0]]; dv.taskList(tasks, false)`,
      "- [ ] prune\n    - [x] buy shears",
    ],
    ['dv.paragraph("~~~dataview\\n= 1 + 1\\n~~~")', "2"],
  ])("%s", async (script, wanted) => expect(await shownBy(script)).toBe(wanted));

  test("a script that writes itself comes to an end", async () => {
    const files = { "again.js": "dv.paragraph(\"~~~dataviewjs\\ndv.view('again')\\n~~~\")" };
    expect(await shownBy('dv.view("again")', files)).toContain("~~~dataviewjs");
  });

  test("a view gets its input, need not be awaited, and is named where it fails", async () => {
    const files = { "a/view.js": "await null; dv.span(input.n)", "b.js": "\nlost()" };
    expect(await shownBy('dv.view("a", { n: 7 })', files)).toBe("7");
    expect((await renderedBlock('\ndv.view("b")', files)).problems).toEqual([
      { line: 3, message: "in b.js:2: ReferenceError: 'lost' is not defined (in the block at Home.md:1)" },
    ]);
  });

  test.each([
    ["1;\nnull.a", 3, /TypeError/],
    ["1;\n\nif (", 4, /SyntaxError: the code ends too early/],
    ["await 1;\nthrow new Error('mine')", 3, /^mine \(in the block at Home.md:1\)$/],
    ["async function main() {\nawait 1; lost(); }\nmain()", 3, /'lost' is not defined/],
    ['\ndv.pages("#a #b")', 3, /Expected AND, OR/],
    ["dv.lst(dv.pages())", 2, /dv.lst is not a function/],
    ["await 1;\ndv.pages().reverse()", 3, /: dv.pages\(\).reverse is not a function/],
    ["undeclared = 1", 2, /not defined/],
    ["dv.taskList([1])", 2, /takes tasks/],
    ['dv.view("none")', 2, /neither "none.js" nor/],
    ["await new Promise(() => {})", 1, /waits for something that never comes/],
    ["dv.span(1);\nnew Chart()", 3, /^this script draws with another plugin \(Chart\)/],
    ['require("obsidian")', 2, /loads the module "obsidian"/],
    ["requestUrl", 2, /uses the network/],
    ["app.vault.modify()", 2, /writes files/],
    ["app.plugins.plugins.buttons.api", 2, /needs the plugin "buttons"/],
    ["customJS.Helpers", 2, /needs the plugin CustomJS/],
  ])("%j stays as written, with a warning", async (script, line, message) =>
    expect(await renderedBlock(script)).toMatchObject({
      markdown: fence("dataviewjs", script),
      problems: [{ line, message: expect.stringMatching(message) }],
    }),
  );

  const BOTH = `${fence("dataviewjs", "dv.span(6 * 7)")}\n\`$= 8 * 9\``;
  test.each([
    [{}, {}, [true, true]],
    [{}, { noScripts: true }, [false, false]],
    [{ enableDataviewJs: false }, {}, [false, false]],
    [{ enableInlineDataviewJs: false }, {}, [true, false]],
  ])("with the settings %j and the options %j", async (settings, options, runs) => {
    const files = { ".obsidian/plugins/dataview/data.json": JSON.stringify(settings) };
    const { markdown, problems } = await rendered(BOTH, files, options);
    expect([[markdown.includes("42"), markdown.includes("72")], problems]).toEqual([runs, []]);
    const archive = await exported(await vaultOf({ ...files, "Home.md": BOTH }), options);
    expect(archive.files["Home.md"]).toBe(markdown);
  });
});

describe("check", () => {
  const brokenLines = async (text) =>
    (await (await vaultOf({ "a.md": text })).check({ rule: "broken-query" })).map(({ line }) => line);

  test("reports what does not parse", async () =>
    expect(
      await brokenLines(`${fence("dataviewjs", "if (")}\n\`$= 1 +\`\n\n${fence("tasks", "sort by function )")}`),
    ).toEqual([1, 5, 7]));

  test("runs nothing, and passes over templates and comments", async () => {
    const scripts = ["for (;;);", "await 1; return", "<% tp.x %>"].map((text) => fence("dataviewjs", text));
    const query = fence("tasks", "filter by function lost\n{{query.lost()}}");
    expect(await brokenLines(`${scripts.join("\n")}\n${query}\n\`$= lost()\` %% \`$= (\` %%`)).toEqual([]);
  });
});

describe("in an export", () => {
  const LOOK = 'dv.list([dv.pages().length, app.vault.getFiles().length, await dv.io.load("Trees/" + "Plum.md")])';

  test("only the chosen notes exist", async () => {
    const vault = await vaultOf({ ...ORCHARD, "Home.md": fence("dataviewjs", LOOK) });
    expect((await exported(vault, { exclude: "Trees" })).files["Home.md"]).toBe("- 1\n- 1\n- \\-\n");
  });

  test("the files that a script names exist, and are not packed", async () => {
    const files = {
      ...ORCHARD,
      "Home.md": '`$= dv.view("sum")`',
      "sum.js": 'dv.span((await dv.io.csv("yield.csv")).length)',
    };
    expect((await exported(await vaultOf(files), { exclude: "Trees" })).files).toEqual({ "Home.md": "2" });
  });

  test("a script reads no comment where comments are left out", async () => {
    const vault = await vaultOf({
      "a.md": "x %%secret%%",
      "Home.md": '`$= return (await dv.io.load("a.md")).includes("secret")`',
    });
    expect((await exported(vault)).files["Home.md"]).toBe("true");
    expect((await exported(vault, { noComments: true })).files["Home.md"]).toBe("false");
  });
});

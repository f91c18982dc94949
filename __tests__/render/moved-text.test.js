import { expect, test } from "vitest";
import { openGraph } from "../../src/answers/open.ts";
import { QueryContext } from "../../src/core/select/query-context.ts";
import exportNotes from "../../src/questions/export.ts";
import render from "../../src/questions/render.ts";
import { vaultOf } from "../support/library.js";
import { exported, fence, markdownOf, rendered } from "../support/rendering.js";
import { folderOf } from "../support/vaults.js";

test.each([
  ['<img src="p.png" width=9>', '<img src="In/p.png" width=9>'],
  ["<a href='../Top.md#x'>a</a> <video poster=p.png>", '<a href="Top.md#x">a</a> <video poster="In/p.png">'],
  ['<div>\n<img\n  src="a%20b.png">\n</div>', '<div>\n<img\n  src="In/a%20b.png">\n</div>'],
  ...['`<img src="p.png">`', 'say src="p.png"', '<a href="#x">a</a>', '<img src="gone.png">'].map((same) => [
    same,
    same,
  ]),
])("embedded from another folder, %j becomes %j", async (written, moved) => {
  const files = { "In/Part.md": written, "In/p.png": "", "In/a b.png": "", "Top.md": "" };
  expect(await markdownOf("![[Part]]", files)).toBe(moved);
});

test.each([
  ["dataview", "TASK"],
  ["tasks", "hide backlink"],
])("a task that a %s query copies does not call the other note's footnote", async (language, query) => {
  const files = { "Jobs.md": "- [ ] dig[^1] `[^2]`\n\n[^1]: deep" };
  expect(await markdownOf(`${fence(language, query)}\n[^1]: mine`, files)).toContain("- [ ] dig `[^2]`\n");
});

test("a calendar leaves out the notes that have no day", async () => {
  const markdown = await markdownOf(fence("dataview", "CALENDAR file.day"), { "2026-01-02.md": "" });
  expect(markdown).toBe("- January 02, 2026: [[2026-01-02.md|2026-01-02]]\n");
});

test.each([
  ["<div>\na %% b %% c\n%%\nd\n%%\n</div>", "<div>a  c</div>"],
  ["> <div>%% <b>a</b>\n> b %%c &amp; d</div>", "<blockquote><div>c &amp; d</div></blockquote>"],
  ["<pre>%% a %%</pre>", "<pre>%% a %%</pre>"],
  ['<div title="5%%">100%%</div>', '<div title="5%%">100%%</div>'],
])("on a page, the HTML %j is %j", async (text, shown) => {
  const { html } = await rendered(text, {}, { format: "html" });
  expect(/<article>(.*)<\/article>/s.exec(html)[1].replaceAll("\n", "")).toBe(shown);
});

test.each(["md", "html"])("an export as %s lacks a picture that only a comment in HTML names", async (format) => {
  const vault = await vaultOf({
    "n.md": '<div>\n%% <img src="a.png"> %% <img src="b.png">\n</div>',
    "a.png": "",
    "b.png": "",
  });
  const { files } = await exported(vault, { format });
  expect(Object.keys(files).filter((name) => name.endsWith(".png"))).toEqual(["b.png"]);
});

const HINTED = {
  "Home.md": `![[Part]]\n\n${fence("dataview", "LIST WHERE nope")}`,
  "Part.md": `Text\n\n${fence("tasks", "due date before today")}`,
};
const placesIn = (context) => [...new Set(context.notices.list().map((hint) => hint.split(": ", 1)[0]))].sort();

test("the hints of a rendered query say where it stands", async () => {
  const context = new QueryContext(openGraph(folderOf(HINTED)));
  await render.ask(context, {}, "Home");
  expect(placesIn(context)).toEqual(["Home.md:3", "Part.md:3"]);
});

test("an export gives the hints of its queries", async () => {
  const context = new QueryContext(openGraph(folderOf(HINTED)));
  for await (const _ of await exportNotes.ask(context, { exclude: ["Home.md"] }, ""));
  expect(placesIn(context)).toEqual(["Part.md:3"]);
});

test("an inline query in a field is run where a query shows it, and only once", async () => {
  const files = { "Plant.md": "who:: `= this.file.name`\nloop:: `= [[Plant]].loop`\nbad:: `= (`" };
  const { markdown, problems } = await rendered(
    `x\n\n${fence("dataview", 'TABLE WITHOUT ID who, loop, bad FROM "Plant"')}`,
    files,
  );
  expect(markdown).toContain("| Home | `= [[Plant]].loop` | `= (` |");
  expect(problems.map(({ line }) => line)).toEqual([3]);
});

test.each([
  ["LIST WITHOUT ID x WHERE x", "- a\n\n  # b\n"],
  ['LIST rows.x WHERE x GROUP BY "g"', "- g: \n    - a\n\n      # b\n"],
  ["TASK", '- [ ] <img src="In/p.png">\n'],
])("%s keeps another note's text whole and in its item", async (query, result) => {
  const files = { "In/Part.md": '---\nx: "a\\n\\n# b"\n---\n- [ ] <img src="p.png">', "In/p.png": "" };
  expect(await markdownOf(fence("dataview", query), files)).toBe(result);
});

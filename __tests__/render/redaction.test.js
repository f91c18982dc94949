import { describe, expect, test } from "vitest";
import { vaultOf } from "../support/library.js";
import { exported, fence, rendered } from "../support/rendering.js";
import { front } from "../support/vaults.js";

const cards = (...texts) => JSON.stringify({ nodes: texts.map((text) => ({ type: "text", text })) });
const withoutComments = async (files) => exported(await vaultOf(files), { noComments: true });

describe("an export without comments", () => {
  test.each([
    ["a %%x%% b <!-- y --> `%%code%%`\n", "a  b  `%%code%%`\n"],
    [front("k: v # yaml", "%%\nx\n%%\nb\n"), front("k: v # yaml", "b\n")],
    ["\ufeffa\r\n%%\r\nx\r\n%%\r\nb\nc\r\n", "\ufeffa\r\nb\nc\r\n"],
    ["é %%ü%% 😀\n%% never closed\n\nx", "é  😀\n"],
    ["[[a|b %%x%%]] ![[a.png|<!-- y -->]] [[a#h %%z%%]]", "[[a|b ]] ![[a.png|]] [[a#h ]]"],
    ["[[a|100%% sure]] [[%% a]] `[[a|%%code%%]]`", "[[a|100%% sure]] [[%% a]] `[[a|%%code%%]]`"],
    ["<span hidden>stays</span> 100%% sure", "<span hidden>stays</span> 100%% sure"],
  ])("makes %j into %j", async (text, left) =>
    expect((await withoutComments({ "a.md": text })).files).toEqual({ "a.md": left }),
  );

  test("takes them out of a canvas, and packs no picture that only they name", async () => {
    const files = {
      "a.md": "[[b.canvas]]",
      "b.canvas": cards("hi %%![[x.png]]%%", "![[p.png]]"),
      "x.png": "",
      "p.png": "",
    };
    const archive = await withoutComments(files);
    expect(JSON.parse(archive.files["b.canvas"])).toEqual(JSON.parse(cards("hi ", "![[p.png]]")));
    for (const each of [archive, await exported(await vaultOf(files))])
      expect(Object.keys(each.files)).toEqual(["a.md", "b.canvas", "p.png"]);
  });

  test("leaves out a canvas that it cannot read", async () =>
    expect(await withoutComments({ "a.md": "[[b.canvas]]", "b.canvas": '{"%%x%%' })).toMatchObject({
      files: expect.not.objectContaining({ "b.canvas": expect.anything() }),
      problems: [{ path: "b.canvas", message: expect.stringContaining("not valid JSON") }],
    }));

  test("names a drawing whose data goes with them", async () => {
    const drawing = (data) => front("excalidraw-plugin: parsed", `# Excalidraw Data\n\n${data}`);
    const data = `## Drawing\n${fence("json", '{"elements":[]}')}`;
    const { warnings } = await withoutComments({ "a.md": drawing(`%%\n${data}%%`), "b.md": drawing(`%%x%%\n${data}`) });
    expect(warnings).toEqual([expect.stringMatching(/^a\.md: the drawing's data is in a comment/)]);
  });

  test("still chooses a note by a tag in a comment", async () => {
    const vault = await vaultOf({ "a.md": "a %% #publish %%", "b.md": "" });
    expect((await exported(vault, { tag: "publish", noComments: true })).files).toEqual({ "a.md": "a " });
  });
});

test.each([{ noComments: true }, { format: "html" }])(
  "with %j, problems name the lines of the files",
  async (options) => {
    const vault = await vaultOf({
      "a.md": `%%\n1\n%%\n![[Gone]] %% 2\n%%\n\n<!--\n3\n-->\n\n![[b]]\n\n${fence("base", "views: [\n")}`,
      "b.md": "%%\n\n%%\n![[Lost]]",
    });
    const { problems } = await exported(vault);
    expect(problems.map(({ line }) => line)).toEqual([4, 11, 13, 4]);
    expect((await exported(vault, options)).problems).toEqual(problems);
  },
);

test("a link still finds a heading by the words of its comment", async () => {
  const { files } = await withoutComments({ "a.md": "![[b#Plan fold]]", "b.md": "%%\n%%\n# Plan %% fold %%\nText" });
  expect(files["a.md"]).toBe("# Plan \nText");
});

describe("a page", () => {
  const wordsOf = async (text, files) =>
    (await rendered(text, files, { format: "html" })).html
      .replace(/^.*?<\/h1>/s, "")
      .replace(/<[^>]*>/g, " ")
      .trim()
      .replace(/\s+/g, " ");

  test.each([
    "a\n\n<div hidden>x</div>\n\nb",
    "a\n\n<DIV class='c' HIDDEN=''>\n\nx <div>x</div>\n\n```\nx\n```\n\n</DIV>\n\nb",
    'a <span style="color: red;DISPLAY : none !important">x <span>x</span> x</span> b',
    'a <span style="visibility:hidden">x</span><i style="opacity: 0.0">x</i><i style="font-size:0px">x</i> b',
    'a <img hidden src="x.png" alt="x"> b',
    "a <span hidden>x\nx\n\nb",
    "a\n\n<p hidden>x\n\nb",
    "a b\n\n<div hidden>\n\nx\n\nx",
    "a\n\n<template>x</template>\n\n<dialog>x</dialog>\n\nb",
    "> a\n> <div hidden>\n> x\n> </div>\n>\n> b",
    "a %% <span hidden> %% b",
    "a\n\n<div hidden/>\nx\n</div>\n\nb",
    "a\n\n<div hidden><div/></div>x</div>\n\nb",
    'a <svg><rect style="opacity: 0"/></svg> <Badge hidden /> b',
    "[[Home|a <span hidden>x</span>%%x%%]] b",
  ])("shows only a and b of %j", async (text) => expect(await wordsOf(text)).toBe("a b"));

  test.each([
    '<span aria-hidden="true" title="hidden" class="hidden">a</span> b',
    '<span style="opacity: 0.5; font-size: 0.8em; display: inline">a</span> b',
    "<details><summary>a</summary>b</details>",
  ])("shows all of %j", async (text) => expect(await wordsOf(text)).toBe("a b"));

  test.each([
    fence("dataviewjs", 'dv.paragraph("a <span hidden>x</span> b")'),
    fence(
      "dataviewjs",
      'dv.paragraph("a"); dv.el("div", "x", { attr: { style: "display: none" } }); dv.paragraph("b")',
    ),
    'a `= "<b hidden>x</b>"` b',
  ])("drops the hidden HTML that %j makes", async (text) => expect(await wordsOf(text)).toBe("a b"));

  test("shows hidden HTML that is code", async () => expect(await wordsOf("`<b hidden>x</b>`")).toContain("x"));

  test("of one note gets neither through a query, though its Markdown keeps them", async () => {
    const other = "- [ ] call %%xx%% <span hidden>xx</span>\n\n%%\nfield:: xx\n%%";
    const text = `%%own%%\n${fence("dataview", "TABLE field, upper(file.tasks.text)")}${fence("query", "call")}`;
    const { html, markdown } = await rendered(text, { "Other.md": other }, { format: "html" });
    expect(html).toContain("CALL");
    expect(html).not.toMatch(/xx/i);
    expect(markdown).toContain("%%own%%");
  });
});

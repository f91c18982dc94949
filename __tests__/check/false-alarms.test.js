import { describe, expect, test } from "vitest";
import { datesOf } from "../../src/core/facts/note-dates.ts";
import { Anchors } from "../../src/core/graph/anchors.ts";
import { documentOf, scanOutline } from "../../src/core/markdown/scan.ts";
import { placeholdersByLine } from "../../src/core/vault/placeholders.ts";
import { Vault } from "../../src/core/vault/vault.ts";
import { noteOf, vaultOf } from "../support/library.js";
import { folderOf, front } from "../support/vaults.js";

const check = async (files, options) => (await vaultOf({ ".obsidian/app.json": "{}", ...files })).check(options);
const reported = async (files, options) =>
  (await check(files, options)).map(({ rule, path, target }) => `${rule} ${target ?? path}`);

describe("templates", () => {
  const properties = 'date: {{date}}\ncreated: <% tp.date.now("YYYY: MM") %>\n<%* if (x) {\n} %>\ntags: a {{tag}}';
  const body =
    '[[{{yesterday}}]] [[<% tp.file.title %>]] [[a#{{part}}]]\n<%*\nconst a = "[[" + b + "]]";\n%>\n- [ ] x 📅 {{date}}';

  test("a placeholder is no fault, but what stands beside it is checked", async () => {
    expect(await reported({ "a.md": front(properties, `${body}\n{{title}} [[Gone]]`) })).toEqual(["broken-link Gone"]);
  });

  test("its link stays unresolved, and its note counts as cleanly read", async () => {
    expect((await noteOf("[[{{yesterday}}]]")).unresolved).toEqual(["{{yesterday}}"]);
    const vault = new Vault(folderOf({ "a.md": front(properties) }));
    expect([datesOf(vault.notes[0], "created"), vault.problems.all()]).toEqual([[], []]);
  });

  test("only Templater's placeholders run over lines", () => {
    expect([...placeholdersByLine("{{a}} x {{b}}\n{{ open\n}} <% c\nd %> e\n<% never")]).toEqual([
      [1, "{{a}}{{b}}"],
      [3, "<% c"],
      [4, "d %>"],
    ]);
  });
});

test("the parts of a drawing need no block, but its headings must exist", async () => {
  const links = "![[P.excalidraw#^group=aB3]] ![[Q#^frame=x]] ![[Q#area=Text]] [[Q#Gone]] [[a#^group=x]]";
  const files = { "a.md": links, "P.excalidraw.md": "", "Q.md": front("excalidraw-plugin: parsed") };
  expect(await reported(files)).toEqual(["broken-anchor Q#Gone", "broken-anchor a#^group=x"]);
});

describe("unused attachments", () => {
  test.each([
    ["code", "a.md", "```ad-note\n![[My café.png]]\n```"],
    ["an encoded address", "site.css", "a { background: url(img/My%20caf%C3%A9.PNG) }"],
    ["a base", "v.base", 'formulas:\n  a: image("my café.png")'],
    ["JSON escapes", "c.canvas", '{"nodes":[{"type":"text","text":"see\\nMy caf\\u00e9.png"}]}'],
    ["HTML references", "p.html", '<img src="img\\My caf&eacute;.png">'],
    ["a picture that is text", "favicon.svg", '<image href="My café.png"/>'],
  ])("a name in %s is a use", async (_, path, text) => {
    expect(await reported({ [path]: text, "img/My café.png": "" })).toEqual([]);
  });

  test("a longer name or another folder's path is none", async () => {
    const files = { "a.md": "![[old map.png]] ![[x/p.png]] `bitmap.png`", "old map.png": "", "map.png": "" };
    expect(await reported({ ...files, "x/p.png": "", "y/p.png": "" })).toEqual([
      "unused-attachment map.png",
      "unused-attachment y/p.png",
    ]);
  });

  test("the likely fix of a broken link is in use, whichever rules and notes are chosen", async () => {
    const files = { "a.md": "![[garden-plna.png]] ![[sketch]]", "i/garden-plan.png": "", "i/sketch.jpg": "" };
    for (const options of [{ rule: ["unused-attachment"] }, { include: ["i"] }])
      expect(await reported(files, options)).toEqual([]);
  });

  test("only media and documents can be unused", async () => {
    expect(await reported({ "a.go": "", "b.ini": "", "c.pdf": "", "go.sum": "" })).toEqual(["unused-attachment c.pdf"]);
  });
});

test("a link with backslashes gets its fix", async () => {
  const findings = await check({ "a.md": "![p](.\\img\\pic.png)\n[[sub\\b]]", "img/pic.png": "", "sub/b.md": "" });
  expect(findings.map(({ suggestion }) => suggestion)).toEqual(["./img/pic.png", "sub/b"]);
});

test("a canvas card names a whole path, and a link on a text card need not", async () => {
  const nodes = [
    { type: "file", file: "Moved.md" },
    { type: "file", file: "sub/Moved.md" },
    { type: "text", text: "![[Moved]]" },
  ];
  expect(await check({ "sub/Moved.md": "", "c.canvas": JSON.stringify({ nodes }) })).toMatchObject([
    { rule: "broken-link", target: "Moved.md", suggestion: "sub/Moved.md" },
  ]);
});

test("no-break spaces match ordinary ones", async () => {
  const files = { "Two\u00a0words.md": "", "At 9\u202fAM.png": "", "Plain name.md": "" };
  const vault = await vaultOf({ ...files, "a.md": "[[Two words]] ![[At 9 AM.png]] [[Plain\u00a0name]]" });
  expect(await vault.check()).toEqual([]);
  expect(JSON.stringify(await vault.backlinks("Two words"))).toContain("a.md");
});

test("the heading that is spelled as wanted wins", () => {
  const anchors = new Anchors(scanOutline(documentOf("# C\n## x\n## X?\n# C++\n## x\n# c")));
  expect(["C", "C++", "c++", "c", "C!", "C++#x", "C#X?"].map((text) => anchors.heading(text).line)).toEqual([
    1, 4, 4, 6, 1, 5, 3,
  ]);
});

test("every date that recent would pass over is listed", async () => {
  expect(await reported({ "a.md": front("Created: soon"), "On 03_04_2026 or 03-04-2026.md": "" })).toEqual([
    "date On 03_04_2026 or 03-04-2026.md",
    "date a.md",
  ]);
});

test("a symbolic link with a note's name opens only a note", async () => {
  const files = { "key.txt": "secret", "leak.md": { link: "key.txt" }, "b.md": "b", "same.md": { link: "b.md" } };
  expect((await (await vaultOf(files)).notes()).map(({ body }) => body)).toEqual(["b", "b"]);
  expect(await reported(files)).toEqual(["unreadable leak.md"]);
});

test("a fault in a comment is a warning", async () => {
  const findings = await check({ "a.md": "%% [[Gone]] [[#Nowhere]] %% [[Lost]]" });
  expect(findings.map(({ target, severity }) => `${target} ${severity}`).sort()).toEqual([
    "#Nowhere warning",
    "Gone warning",
    "Lost error",
  ]);
});

test.each(["```js", "$$", "%%"])("%s that is never closed is named", async (mark) => {
  expect(await check({ "a.md": `text\n\n${mark}\nmore\n` })).toMatchObject([{ rule: "unclosed-block", line: 3 }]);
});

test("a link within a property's text is not one for Obsidian", async () => {
  const findings = await check({ "a.md": front('up: "[[b]]"\nnote: "ask [[b]] first"'), "b.md": "" });
  expect(findings).toMatchObject([{ rule: "obsidian-compat", line: 3 }]);
});

test("a backlink from a property has its key", async () => {
  const vault = await vaultOf({ "a.md": front('related:\n  - "[[b]]"', "[[b]]"), "b.md": "" });
  expect((await vault.backlinks("b"))[0].lines.map(({ property }) => property)).toEqual(["related", undefined]);
});

import { rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { QueryContext } from "../../src/core/select/query-context.ts";
import { restrictVault } from "../../src/export/restricted-vault.ts";
import { LiveVault } from "../../src/questions/live-vault.ts";
import { vaultOf } from "../support/library.js";
import { exported, fence } from "../support/rendering.js";
import { folderOf, paths } from "../support/vaults.js";

const GALLERY = fence("base", "filters: file.ext != 'md'\nviews: [{ order: [file.name] }]");
const card = (y, more) => ({ id: `${y}`, x: 0, y, width: 90, height: 90, ...more });
const text = (y, words) => card(y, { type: "text", text: words });
const canvas = (nodes, more) => JSON.stringify({ nodes, ...more });

async function published(files, options) {
  const archive = await exported(await vaultOf({ "Private.md": "", ...files }), { exclude: "Private.md", ...options });
  return { ...archive, names: Object.keys(archive.files).sort() };
}

describe.each(["md", "html"])("in %s, a gallery lists", (format) => {
  const listed = async (files) =>
    (await published({ "g.md": GALLERY, "scan.png": "", "open.png": "", ...files }, { format })).names.filter((name) =>
      name.endsWith(".png"),
    );

  test("the background of a group that stays, but not of one that goes", async () => {
    const nodes = [
      text(0, "open"),
      card(0, { id: "a", type: "group", background: "open.png" }),
      card(100, { type: "file", file: "Private.md" }),
      card(100, { id: "b", type: "group", background: "scan.png" }),
    ];
    expect(await listed({ "a.md": "![[b.canvas]]", "b.canvas": canvas(nodes) })).toEqual(["open.png"]);
  });

  test("only the pictures in the embedded part of a canvas", async () => {
    const nodes = [text(0, "![[open.png]]"), text(100, "![[scan.png]]")];
    expect(await listed({ "a.md": "![[b.canvas#0]]", "b.canvas": canvas(nodes) })).toEqual(["open.png"]);
  });

  test("a picture that a script shows, but not one that it only names", async () => {
    const script = fence("dataviewjs", 'const [, shown] = ["scan.png", "open.png"]; dv.span(dv.fileLink(shown, true))');
    expect(await listed({ "a.md": script })).toEqual(["open.png"]);
  });
});

test("a file that a query names exists for that query alone", async () => {
  const { files } = await published({
    "t.csv": "a\n42",
    "v.js": 'dv.span((await dv.io.csv("t.csv"))[0].a + 1)',
    "a.md": `\`$= await dv.view("v")\`\n\n\`$= dv.span(String(await dv.io.load("t" + ".csv")))\`\n\n${GALLERY}`,
    "b.md": fence("dataview", 'LIST WITHOUT ID a FROM csv("t.csv")'),
    "c.md": fence("dataviewjs", 'dv.span("`$= dv.span(String(await dv.io.load(\'u" + ".csv\')))`")'),
    "u.csv": "secret",
  });
  expect(files).toEqual({
    "a.md": "43\n\nundefined\n\n| file name |\n| --- |\n",
    "b.md": "- 42\n",
    "c.md": "undefined\n",
  });
});

test("a script can embed a base that it names, which is still not packed", async () => {
  const base = "filters: file.ext == 'md'\nviews: [{ order: [file.path] }]";
  const { files } = await published({ "a.md": '`$= dv.fileLink("b.base", true)`', "b.base": base });
  expect(files).toEqual({ "a.md": expect.stringContaining("a.md") });
});

describe("a canvas that only a script shows", () => {
  const showing = (link) => `\`$= const name = "b.canvas"; dv.span(${link})\`\n\n${GALLERY}`;

  test("brings the pictures of the embedded part, and no others", async () => {
    const { names, problems } = await published({
      "a.md": showing('"![[" + name + "#0]]"'),
      "b.canvas": canvas([text(0, "![[open.png]]"), text(100, "![[scan.png]]")]),
      "open.png": "",
      "scan.png": "",
    });
    expect([names, problems]).toEqual([["a.md", "open.png"], []]);
  });

  test("stays out if it is only linked to and shows a note that is left out", async () => {
    const nodes = [text(0, "about it"), card(100, { type: "file", file: "Private.md" })];
    const { names } = await published({ "a.md": showing("dv.fileLink(name)"), "b.canvas": canvas(nodes) });
    expect(names).toEqual(["a.md"]);
  });
});

describe("a canvas", () => {
  test.each([
    { type: "text", text: "[x](obsidian://open?file=Private)" },
    { type: "text", text: "[x][y]\n\n[y]: file:///notes/Private.md" },
    { type: "text", text: '<a href="obsidian://open?file=Private">x</a>' },
    { type: "link", url: "Private.md" },
    { type: "group", label: '<a href="obsidian://open?file=Private">x</a>' },
  ])("loses the address in %j, and keeps one on the web", async (more) => {
    const nodes = [text(0, "[x](https://example.com)"), card(100, more)];
    const { files } = await published({ "a.md": "![[b.canvas]] [[b.canvas]]", "b.canvas": canvas(nodes) });
    expect(files["b.canvas"]).toContain("example.com");
    expect(JSON.stringify(files)).not.toContain("Private");
  });

  test("keeps only the keys of its format, and the loss is named", async () => {
    const json = canvas([{ ...text(0, "open"), folded: { file: "Private.md" } }], { edges: [], metadata: {} });
    const files = { "a.md": "[[b.canvas]]", "b.canvas": json };
    const archive = await published(files);
    expect(JSON.parse(archive.files["b.canvas"])).toEqual({ nodes: [text(0, "open")], edges: [] });
    expect(archive.warnings).toEqual([expect.stringMatching(/^b\.canvas: .*: metadata, folded$/)]);
    expect(await published(files, { exclude: [] })).toMatchObject({ files, warnings: [] });
  });

  test("keeps its bytes if it loses nothing, but no repeated key", async () => {
    const copyOf = async (json) => (await published({ "a.md": "[[b.canvas]]", "b.canvas": json })).files["b.canvas"];
    expect(await copyOf('{ "nodes": [{"type":"text", "text":"a"}] }')).toBe(
      '{ "nodes": [{"type":"text", "text":"a"}] }',
    );
    expect(await copyOf('{"nodes":[{"type":"text","text":"secret","text":"a"}]}')).not.toContain("secret");
  });

  test("earns the warning about comments", async () =>
    expect((await published({ "a.md": "[[b.canvas]]", "b.canvas": canvas([text(0, "%%x%%")]) })).warnings).toEqual([
      expect.stringMatching(/^The comments of 1 canvas file go in.*first: b\.canvas$/),
    ]));

  test.each([
    ["open", ["0.canvas", "1.canvas", "2.canvas", "a.md"]],
    ['<a href="Private.md">x</a>', ["a.md"]],
  ])("in a ring with the card %s goes in with the whole ring or not at all", async (words, names) => {
    const ring = [0, 1, 2].map((at) => [
      `${at}.canvas`,
      canvas([text(0, `[[${(at + 1) % 3}.canvas]]`), text(100, at === 2 ? words : "")]),
    ]);
    expect((await published({ "a.md": "[[0.canvas]]", ...Object.fromEntries(ring) })).names).toEqual(names);
  });
});

test("`explain` quotes the settings of Tasks only if nothing is left out", async () => {
  const settings = { globalQuery: "path does not include Lawyer", presets: { p: "path does not include Doctor" } };
  const files = {
    ".obsidian/plugins/obsidian-tasks-plugin/data.json": JSON.stringify(settings),
    "a.md": fence("tasks", "preset p\nnot done\nexplain"),
  };
  expect((await published(files)).files["a.md"]).toMatch(/^(?!.*(?:Lawyer|Doctor)).*preset p.*not done/s);
  expect((await published(files, { exclude: [] })).files["a.md"]).toMatch(/Lawyer.*Doctor/s);
});

describe("of a live vault", () => {
  const restricted = (live, choice, text, earlier) =>
    restrictVault(new QueryContext(live.graph), choice, { text, refusal: "No", earlier });

  test("with nothing left out, it is that vault or reads none of its notes", async () => {
    const live = new LiveVault(folderOf({ "a.md": "a %%x%%" }));
    expect((await restricted(live, {}, "whole")).context.graph).toBe(live.graph);
    const { vault } = (await restricted(live, {}, "page")).context;
    let reads = 0;
    vault.reader.onRead = () => reads++;
    expect([vault.notes[0].text(), reads]).toEqual(["a ", 1]);
  });

  test("it reuses the unchanged notes, and follows every change", async () => {
    const root = folderOf({ "a.md": "#open a %%x%%", "b.md": "#open ![[p.png]]", "c.md": "#open", "p.png": "" });
    // A file that is as new as the last look at it counts as changed.
    await new Promise((resolve) => setTimeout(resolve, 100));
    const live = new LiveVault(root);
    const choice = { tag: ["open"] };
    const before = await restricted(live, choice, "page");
    writeFileSync(join(root, "b.md"), "now private");
    writeFileSync(join(root, "c.md"), "#open changed %%y%%");
    live.refresh();
    const after = await restricted(live, choice, "page", before);
    const { files, notes } = after.context.vault;
    expect(paths(files)).toEqual(["a.md", "c.md"]);
    expect(notes.map((note) => note.text())).toEqual(["#open a ", "#open changed "]);
    expect(notes[0]).toBe(before.context.vault.notes[0]);
    rmSync(join(root, "c.md"));
    live.refresh();
    expect((await restricted(live, choice, "whole", after)).context.vault.notes.map((note) => note.text())).toEqual([
      "#open a %%x%%",
    ]);
  });
});

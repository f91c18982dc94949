import { join } from "node:path";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { openVault } from "../../src/index.ts";
import { vaultOf } from "../support/library.js";
import { holdsFor, joined } from "../support/properties.js";
import { exported, fence } from "../support/rendering.js";
import { folderOf, front } from "../support/vaults.js";

const namesOf = async (files, options) => Object.keys((await exported(await vaultOf(files), options)).files).sort();
const canvas = (...files) => JSON.stringify({ nodes: files.map((file) => ({ type: "file", file })) });

describe("the archive holds", () => {
  test("the attachments that notes use, in any way but in a comment", async () => {
    const text = front('cover: c.png\nsee: "[[d.pdf]]"', '![[a.png]] <img src="b.png"> %% ![[e.png]] %% ![[v.base]]');
    const others = ["a.png", "b.png", "c.png", "d.pdf", "e.png", "spare.png"].map((name) => [name, ""]);
    const files = { "n.md": text, "v.base": 'filters: file.ext == "md"', ...Object.fromEntries(others) };
    expect(await namesOf(files)).toEqual(["a.png", "b.png", "c.png", "d.pdf", "n.md"]);
  });

  test("each file whole, under a name of any length", async () => {
    const [name, bytes] = [`${"é".repeat(100)}/${"x".repeat(200)}.pdf`, "0123456789".repeat(100_000)];
    const { files } = await exported(await vaultOf({ "n.md": `[[${name}]]\r\n`, [name]: bytes }));
    expect(files).toEqual({ "n.md": `[[${name}]]\r\n`, [name]: bytes });
  });

  test("an attachment outside the included folder, but none that is excluded", async () => {
    const files = { "Blog/n.md": "![[a.png]] ![[b.png]]", "img/a.png": "", "Private/b.png": "", "o.md": "" };
    expect(await namesOf(files, { include: "Blog", exclude: "Private" })).toEqual(["Blog/n.md", "img/a.png"]);
  });

  test("a canvas only with all that it shows", async () => {
    const files = {
      "n.md": "[[a.canvas]] [[b.canvas]]",
      "a.canvas": canvas("n.md", "p.png"),
      "b.canvas": canvas("Private/x.md"),
    };
    const names = await namesOf({ ...files, "p.png": "", "Private/x.md": "" }, { exclude: "Private" });
    expect(names).toEqual(["a.canvas", "n.md", "p.png"]);
  });

  test("no name that leaves its folder, and no file from outside the vault", async () => {
    const root = folderOf({
      key: "secret",
      "v/.obsidian/app.json": "{}",
      "v/up.png": "",
      "v/in/n.md": "![[out.png]] ![[hidden.png]] ![[same.png]] ![[up.png]]",
      "v/in/a\\..\\..\\b.md": "",
      "v/in/out.png": { link: "../../key" },
      "v/in/hidden.png": { link: "../.obsidian/app.json" },
      "v/in/same.png": { link: "../up.png" },
    });
    expect(Object.keys((await exported(await openVault(join(root, "v/in")))).files)).toEqual(["n.md"]);
  });
});

test("a note comes out as `render` gives it, whether or not it needs rendering", () => {
  const pieces = [
    "a",
    "`",
    "``",
    "= 1",
    "$= 1",
    " ",
    "\n",
    "\r\n",
    "\n> ",
    "%%",
    "![[b]]",
    "![[p.png]]",
    "![](gone)",
    "[[b]]",
  ];
  const piece = fc.constantFrom(...pieces, "`= 1`", "`\n> = 1`", `\n${fence("query", "b")}`, "![[v.base]]");
  return holdsFor(
    joined(piece, "", 6),
    async (text) => {
      const vault = await vaultOf({ "a.md": text, "b.md": "b", "p.png": "", "v.base": "" });
      const { markdown, problems } = await vault.render("a");
      expect(await exported(vault)).toMatchObject({ files: { "a.md": markdown }, problems });
    },
    200,
  );
});

describe("as HTML", () => {
  test("pages link to each other, and to an index", async () => {
    const vault = await vaultOf({ "a/One.md": "[[Two#Part two]] ![[p.png]]", "Two.md": "## Part two", "p.png": "" });
    const { files } = await exported(vault, { format: "html" });
    expect(Object.keys(files).sort()).toEqual(["Two.html", "a/One.html", "index.html", "p.png"]);
    for (const part of ['href="../Two.html#part-two"', 'src="../p.png"', 'href="../index.html"'])
      expect(files["a/One.html"]).toContain(part);
    expect(files["Two.html"]).toContain('<h2 id="part-two">');
    expect(files["index.html"]).toContain('<a href="a/One.html">One</a>');
  });

  test("no page takes the name of another file", async () =>
    expect(await namesOf({ "index.md": "[[a.html]]", "a.md": "", "a.html": "" }, { format: "html" })).toEqual([
      "a-2.html",
      "a.html",
      "all-notes.html",
      "index.html",
    ]));
});

describe("notes that are not chosen", () => {
  test("leave a link to a namesake, which is warned of", async () => {
    const vault = await vaultOf({ "n.md": "![[Plan]]", "P/Plan.md": "private", "Other/Plan.md": "public" });
    const { files, problems } = await exported(vault, { exclude: "P" });
    expect(files["n.md"]).toBe("public");
    expect(problems).toEqual([
      { path: "n.md", line: 1, message: expect.stringContaining('leads to "Other/Plan.md" here') },
    ]);
  });

  const NAMES = ["A", "B", "C", "D"];
  const name = fc.constantFrom(...NAMES);
  const QUERIES = [
    fence("dataview", "TABLE length(file.inlinks), file.outlinks, word, [[A]].word"),
    fence("dataview", "TASK"),
    fence("dataview", "LIST FROM outgoing([[B]]) OR [[C]] OR #t"),
    fence("dataview", 'TABLE word FROM csv("rows.csv")'),
    fence("tasks", "group by path"),
    fence("query", "word"),
    fence(
      "base",
      "formulas: { f: 'file(\"D\").properties' }\nviews: [{ order: [file.name, file.backlinks, formula.f] }]",
    ),
    "![[all.base]]",
    "`= [[B]].word` `= length(this.file.inlinks)`",
    "![[shared.png]] [[board.canvas]]",
  ];
  const part = fc.oneof(
    fc.constantFrom(...QUERIES),
    name.chain((each) => fc.constantFrom(`[[${each}]]`, `![[${each}]]`, `![[${each}#H]]`, `[[${each}#^b]]`)),
  );
  const note = fc.record({ name, folder: fc.constantFrom("", "x/", "y/"), body: joined(part, "\n\n", 4) });
  const COMMON = {
    "all.base": "views: [{ order: [file.path, file.size] }]",
    "shared.png": "",
    "rows.csv": "word\nrow",
  };
  const filesOf = (notes, folder, word, more = "") =>
    Object.fromEntries(
      notes.map((each) => [
        `${folder}${each.folder}${each.name}.md`,
        front(
          `publish: ${folder === ""}\nword: ${word}`,
          `# H\n${word} word #t ^b\n\n- [ ] ${word}\n\n${each.body}\n${more}`,
        ),
      ]),
    );
  const options = fc.tuple(
    fc.constantFrom({ tag: "publish=true" }, { exclude: "Private" }),
    fc.constantFrom({}, { links: "markdown" }, { format: "html" }),
  );
  const notes = fc.array(note, { minLength: 1, maxLength: 4 });

  test("make no difference to the archive, whatever they hold", () =>
    holdsFor(fc.tuple(notes, notes, options), async ([open, hidden, [choice, form]]) => {
      const archive = async (secrets) => {
        const root = folderOf(
          Object.fromEntries(
            Object.entries({ ...COMMON, ...filesOf(open, "", "open"), ...secrets }).map(([path, text]) => [
              `v/${path}`,
              text,
            ]),
          ),
        );
        return exported(await openVault(join(root, "v")), { ...choice, ...form });
      };
      const withSecrets = await archive({
        ...filesOf(hidden, "Private/", "secret", "\n![[secret.png]] [[secret.csv]]"),
        ...{ "Private/secret.md": "", "secret.png": "", "secret.csv": "", "board.canvas": canvas("Private/secret.md") },
      });
      expect(JSON.stringify(withSecrets)).not.toMatch(/secret|Private/);
      expect(withSecrets.files).toEqual((await archive({ "Private/empty.md": "" })).files);
    }));
});

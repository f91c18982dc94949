import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { openVault } from "../../src/index.ts";
import { exported, fence } from "../support/rendering.js";
import { folderOf, front } from "../support/vaults.js";

const VAULT = {
  ".obsidian/app.json": "{}",
  ".trash/old.md": "",
  "Open.md": front("status: done", "#publish"),
  "Private/Pay.md": "",
  "Work/03 Clients/Deep/Acme.md": "#confidential",
  "Diary.md": front("private: true\nstatus: draft"),
  "2026/May.md": "",
};

async function run(files, options = {}, folder = "") {
  const archive = await exported(await openVault(join(folderOf(files), folder)), options);
  return { ...archive, names: Object.keys(archive.files).sort(), said: archive.warnings.join("\n") };
}

describe("an export refuses to begin", () => {
  test.each([
    [{ exclude: "Privat" }, '"Private"'],
    [{ exclude: "Priv" }, '"Private"'],
    [{ exclude: "Prívate " }, '"Private"'],
    [{ exclude: "Privat/**" }, '"Private"'],
    [{ exclude: "**/Privat/*" }, '"Private"'],
    [{ exclude: "Priv*" }, '"Private"'],
    [{ exclude: "-Private -Other" }, '"Private"'],
    [{ exclude: "Private notes" }, '"Private"'],
    [{ exclude: "vault/Private" }, '"Private"'],
    [{ exclude: "Clients" }, '"Work/03 Clients"'],
    [{ exclude: "Deep" }, '"Work/03 Clients/Deep"'],
    [{ exclude: "Work\\03 Clients" }, '"Work/03 Clients"'],
    [{ exclude: "Work/*" }, '"**/Work/**"'],
    [{ exclude: "Dairy.md" }, '"Diary.md"'],
    [{ exclude: "[[Diary]]" }, '"Diary.md"'],
    [{ exclude: "Private, Elsewhere" }, "[Private, Elsewhere]"],
    [{ exclude: "Private Work" }, '"Private"'],
    [{ exclude: "#confidential" }, 'hasTag("confidential")'],
    [{ exclude: "status=draft" }, "status!=draft"],
    [{ tag: "privat!=true" }, '"private"'],
    [{ tag: "private!=True" }, '"true"'],
    [{ tag: "private!=yes" }, '"true"'],
    [{ tag: "status!=Drafts" }, '"draft"'],
    [{ tag: "confidential!=true" }, 'hasTag("confidential")'],
    [{ tag: "tags!=confidental" }, '"confidential"'],
    [{ filter: "privat != true" }, '"private"'],
    [{ filter: "!note.privat" }, '"private"'],
    [{ filter: 'note["status"] != "Draft"' }, '"draft"'],
    [{ filter: '!file.hasTag("publish", "confidental")' }, '"confidential"'],
    [{ filter: '!file.inFolder("Privat")' }, '"Private"'],
  ])("with %j, and suggests %s", (options, meant) => expect(run(VAULT, options)).rejects.toThrow(meant));

  test.each([
    ["export:\n  tag: #publish", /:2: "tag" is empty/],
    ["exclude:", /:1: "exclude" has no value/],
    ["filter: ! private", /:1: "filter" begins with "!"/],
    ["exclude: Private, Diary", /exclude: \[Private, Diary\.md\]/],
  ])("with the settings %j", (text, message) => expect(run({ ...VAULT, ".vori.yaml": text })).rejects.toThrow(message));

  test("in a folder, with a slip in the settings of its vault", () =>
    expect(run({ ...VAULT, ".vori.yaml": "exclude: [Wrok/03 Clients]" }, {}, "Work")).rejects.toThrow('"03 Clients"'));
});

describe("an export goes on", () => {
  test.each([
    [{ exclude: ["Private", "Diary", ".trash"] }],
    [{ tag: "private!=true" }],
    [{ tag: "status!=none" }],
    [{ filter: 'private != true && !file.hasTag("confidential") && !file.inFolder("Work") && file.name != "x"' }],
  ])("without a word with %j", async (options) => expect((await run(VAULT, options)).said).toBe(""));

  test.each([
    [{ exclude: "Elsewhere" }, /"Elsewhere" matches no path/],
    [{ exclude: "2025" }, /"2025" matches no path/],
    [{ exclude: "Private/*.txt" }, /matches no path/],
    [{ exclude: ["Private", "Privat"] }, /"Privat" matches no path/],
    [{ tag: "secret!=true" }, /no note has the property "secret"/],
  ])("with a warning with %j", async (options, message) => expect((await run(VAULT, options)).said).toMatch(message));

  test("past an empty key that is not its own, or chooses nothing", async () =>
    expect((await run({ "a.md": "", ".vori.yaml": "list:\n  tag:\nlinks: \nexport: {links: }" })).names).toEqual([
      "a.md",
    ]));

  test("in a folder, past the exclusions of the rest of the vault", async () =>
    expect((await run({ ...VAULT, ".vori.yaml": "exclude: [Private, Diary, .trash]" }, {}, "Work")).said).toBe(""));

  test.each([
    [{ "Private/a.md": "", "Work/Private/b.md": "" }, "Private", /leaves 1 note in.*Work\/Private\/b\.md/],
    [{ "Private/a.md": "", "Private/Old/b.md": "" }, "Private/*", /leaves 1 note in.*Private\/Old\/b\.md/],
    [{ "Diary/a.md": "", "Diary.md": "" }, "Diary", /also leaves out Diary\.md/],
    [{ "Kinds/Meetings.md": "" }, "Meetings", /names no folder.*only the note Kinds\/Meetings\.md/],
    [{ "a.md": "", ".vori.yaml": "list:\n  exclude: a" }, [], /:2: "exclude" stands under "list"/],
    [{ "a.md": "", ".obsidian/.vori.yaml": "" }, [], /\.obsidian\/\.vori\.yaml is not read/],
    [{ "a.md": "" }, "a", /No note is chosen/],
    [{ "a.md": "", ".vori.yaml.txt": "" }, [], /\.vori\.yaml\.txt is not read/],
    [{ "a.md": "", ".obsidian/app.json": "{" }, [], /"Excluded files" may have gone in/],
  ])("and tells what %j makes of %j", async (files, exclude, message) =>
    expect((await run(files, { exclude })).said).toMatch(message),
  );
});

test("a part of a vault in Markdown is said to keep its comments", async () => {
  const said = async (options) => (await run({ "a.md": "%%x%%", "b.md": "`%%x%%`", "c.md": "" }, options)).said;
  expect(await said({ exclude: "c" })).toMatch(/^The comments of 1 note .*--no-comments; first: a\.md$/);
  for (const options of [{}, { exclude: "c", noComments: true }]) expect(await said(options)).toBe("");
});

test("an export of a folder names the settings above it that are not read", async () =>
  expect((await run({ ".vori.yaml": "exclude: Blog/a", "Blog/a.md": "" }, {}, "Blog")).said).toMatch(
    /^\.\.\/\.vori\.yaml is not read/,
  ));

test.each([
  ["Diaries", "Diary/a.md"],
  ["Meeting with Ana", "Notes/2026-05-01 Meeting with Ana.md"],
])("an export takes %j for a slip beside %s", (exclude, path) =>
  expect(run({ [path]: "" }, { exclude })).rejects.toThrow("Did you mean"),
);

describe("a note that may have been meant as private is left out", () => {
  const withNote = (text) => ({
    "Marked.md": front("private: true"),
    "Open.md": front("private: false"),
    "n.md": text,
  });

  test.each([
    "---\nprivate: true\ntext",
    front("private:true"),
    front("title: [a\nother: 1"),
    front("private: yes"),
    front('private: "True"'),
    front("privat: true"),
    `Title\n${front("private: true")}`,
    "private:: true",
    "A line with [private:: true] in it.",
  ])("%j", async (text) => {
    const { names, said } = await run(withNote(text), { tag: "private!=true" });
    expect([names, said]).toEqual([["Open.md"], expect.stringMatching(/^n\.md: left out, since/)]);
  });

  test("but not one that only speaks of the mark", async () => {
    for (const text of [
      fence("yaml", "private: true"),
      "Write `private: true` there.",
      front("private: false", "private: true"),
    ])
      expect((await run(withNote(text), { tag: "private!=true" })).names).toEqual(["Open.md", "n.md"]);
  });

  test.each([
    ["film", "file", true],
    ["draft", "drafts", true],
    ["C++", "C#", true],
    ["film", "Film", false],
    ["film", '"[[Film]]"', false],
    ["false", "no", false],
  ])("with type!=%s, a note of the type %s goes in: %s", async (value, other, goesIn) => {
    const files = { "a.md": front(`type: ${value}`), "b.md": front(`type: ${other}`) };
    expect((await run(files, { tag: `type!=${value}` })).names).toEqual(goesIn ? ["b.md"] : []);
  });

  test("one that has the tag in another form", async () => {
    const files = { "a.md": front("tags: [private]"), "b.md": "#private/pay", "c.md": "" };
    expect((await run(files, { tag: "tags!=private" })).names).toEqual(["c.md"]);
  });

  test("one that has a negated hashtag only in its properties", async () => {
    const { names, said } = await run({ "a.md": front("tags: [private]"), "c.md": "" }, { hashtag: "!private" });
    expect([names, said]).toEqual([["c.md"], expect.stringMatching(/^a\.md: left out.*that the filter misses$/)]);
  });

  test("bad frontmatter counts only where properties choose", async () => {
    const files = { "a.md": front("publish: true\ntitle: [a") };
    for (const options of [{}, { filter: 'file.ext == "md"' }])
      expect((await run(files, options)).names).toEqual(["a.md"]);
    for (const options of [{ tag: "publish=true" }, { filter: "publish" }])
      expect((await run(files, options)).names).toEqual([]);
  });
});

describe("a symbolic link", () => {
  const FILES = {
    "out/d.md": "",
    "out/back.md": { link: "../v/Private/S.md" },
    "v/a.md": "![[note.png]] ![[scan.png]] ![[far.png]]",
    "v/Private/S.md": front("private: true"),
    "v/Private/p.png": "",
    "v/.hidden/h.md": "",
    "v/docs": { link: "../out" },
    "v/far.png": { link: "../far" },
    far: "",
    "v/h.md": { link: ".hidden/h.md" },
    "v/same.md": { link: "a.md" },
    "v/Today.md": { link: "Private/S.md" },
    "v/note.png": { link: "a.md" },
    "v/scan.png": { link: "Private/p.png" },
  };

  test("is followed only to a file that goes in", async () => {
    const { names, said } = await run(FILES, { exclude: "Private" }, "v");
    expect(names).toEqual(["a.md", "same.md"]);
    expect(said).toMatch(/docs\/d\.md, far\.png, h\.md: left out.*--follow-symlinks/);
  });

  test("may be followed out of the vault, but never to what is left out", async () => {
    const namesWith = async (...exclude) => (await run(FILES, { exclude, followSymlinks: true }, "v")).names;
    expect(await namesWith("Private")).toEqual(["a.md", "docs/d.md", "far.png", "h.md", "same.md"]);
    expect(await namesWith("Private", ".hidden")).not.toContain("h.md");
  });

  test("does not get round the settings of the vault around", async () => {
    const files = {
      ...VAULT,
      ".vori.yaml": "exclude: Private",
      "Work/p.md": { link: "../Private/Pay.md" },
      "Work/o.md": { link: "../Open.md" },
    };
    expect((await run(files, { followSymlinks: true }, "Work")).names).toEqual(["03 Clients/Deep/Acme.md", "o.md"]);
  });

  test("cannot be let out by the settings", () =>
    expect(run({ ".vori.yaml": "follow-symlinks: true" })).rejects.toThrow('no key "follow-symlinks"'));
});

describe("attachments", () => {
  test("a base or a table that a query reads is packed only if a note links to it", async () => {
    const files = { "All.base": "views: [{ name: Open }]", "t.csv": "a\n1" };
    const text = `![[All.base#Open]] ![[All.base#Gone]] [[All.base#Open]]\n\n${fence("dataview", 'TABLE a FROM csv("t.csv")')}`;
    for (const format of ["md", "html"])
      expect((await run({ ...files, "n.md": text }, { format })).names.join()).not.toMatch(/base|csv/);
    const { names, said } = await run({ ...files, "n.md": `${text}\n[[All.base]] [[t.csv]]` });
    expect([names, said]).toEqual([
      ["All.base", "n.md", "t.csv"],
      expect.stringMatching(/^All\.base: .*all its views$/),
    ]);
  });

  test.each([
    ["p.html", "<SCRIPT>1</SCRIPT>", true],
    ["p.htm", "<img src=x onerror=1>", true],
    ["p.html", '<a href="java&#115;cript:1">', true],
    ["p.svg", "<svg><s:script>1</s:script></svg>", true],
    ["p.svg", '<svg><set attributeName="href" to="javascript:1"/></svg>', true],
    ["p.svg", "<svg><text>a script, online</text></svg>", false],
    ["p.txt", "<script>1</script>", false],
  ])("%s with %s is named as able to run a script: %s", async (name, text, isNamed) =>
    expect((await run({ "n.md": `[[${name}]]`, [name]: text })).said.startsWith(`${name}: can run`)).toBe(isNamed),
  );

  test("Obsidian's excluded files are named where they go in, and where links to them are lost", async () => {
    const app = JSON.stringify({ userIgnoreFilters: ["Old/"] });
    const files = { ".obsidian/app.json": app, "n.md": "![[p.png]]\n[[o]]", "Old/p.png": "", "Old/o.md": "" };
    expect((await run(files)).warnings).toEqual([
      expect.stringMatching(/"Excluded files" setting leaves 1 link leading nowhere.*n\.md:2/),
      expect.stringMatching(/^Old\/p\.png: .*"Excluded files"/),
    ]);
    expect((await run(files, { noIgnore: true })).warnings).toEqual([]);
  });
});

describe("names", () => {
  test.each([
    [["Plan.md", "plan.md"], /"Plan\.md" and "plan\.md" have one name/],
    [["A/a.md", "a/b.md"], /"A\/" and "a\/" have one name/],
    [["Caf\u00e9.md", "Cafe\u0301.md"], /have one name/],
    [["a.md", "a.html/b.md"], /"a\.html\/" and "a\.html" have one name/, "html"],
    [["Why?.md"], /Windows forbids the name "Why\?\.md"/],
    [["aux.md"], /that of a device/],
    [["Etc./a.md"], /"Etc\.\/": it ends in a dot/],
    [["auxiliary.md", "A/a.md", "A.md", "é 😀.md"], /^$/],
  ])("%j", async (names, message, format = "md") =>
    expect((await run(Object.fromEntries(names.map((name) => [name, ""])), { format })).said).toMatch(message),
  );

  test("only one beyond ASCII has a pax record", async () => {
    const chunks = [];
    for await (const chunk of await (await openVault(folderOf({ "Café.md": "", "Tea.md": "" }))).export())
      chunks.push(chunk);
    expect(
      Buffer.concat(chunks)
        .toString()
        .match(/path=.*/g),
    ).toEqual(["path=Café.md"]);
  });
});

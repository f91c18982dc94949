import { expect, test } from "vitest";
import { FuzzyIndex } from "../../src/check/fuzzy-index.ts";
import { vaultOf } from "../support/library.js";
import { front } from "../support/vaults.js";

const check = async (files, options) => (await vaultOf(files)).check(options);

test.each([
  ["a typo", "[[Tomatos]]", "Tomatoes"],
  ["an alias", "[[love apple]]", "Tomatoes"],
  ["a wrong folder", "[[old/Tomatoes]]", "plants/Tomatoes"],
  ["another day's note", "[[2026-03-02]]", undefined],
  ["a misspelt heading", "[[Tomatoes#Waterng]]", "Tomatoes#Watering"],
])("the fix for %s", async (_, link, suggestion) => {
  const findings = await check({
    "a.md": link,
    "plants/Tomatoes.md": front("aliases: [Love apple]", "# Watering"),
    "2026-03-01.md": "",
  });
  expect(findings.map((each) => [each.severity, each.suggestion])).toEqual([["error", suggestion]]);
});

test("among many names, a typo at either end is found", () => {
  const names = new FuzzyIndex([...Array.from({ length: 500 }, (_, n) => `note ${n}`), "Zettelkasten"]);
  expect(["Zettelkastem", "Settelkasten", "Unlike"].map((name) => names.nearest(name))).toEqual([
    "Zettelkasten",
    "Zettelkasten",
    undefined,
  ]);
});

test("anchors match as Obsidian writes them or as GitHub slugs", async () => {
  const good = ["What's new?", "what s new", "whats-new", "whats-new-1", "Top#What's new", "^Id"];
  const links = [...good, "Old", "^no"].map((anchor) => `[[b#${anchor}]]`).join("\n");
  const findings = await check({ "a.md": links, "b.md": "# Top\n## What's new?\n## What's new?\ntext ^id" });
  expect(findings.map(({ rule, target }) => [rule, target])).toEqual([
    ["broken-anchor", "b#Old"],
    ["broken-anchor", "b#^no"],
  ]);
});

test("a link is ambiguous unless a candidate is beside its source", async () => {
  expect(await check({ "s.md": "[[n]]", "a/n.md": "", "b/n.md": "", "b/s.md": "[[n]]" })).toMatchObject([
    { rule: "ambiguous-link", path: "s.md" },
  ]);
});

test("an attachment is used by a link, a property or HTML, also from a note that is not chosen", async () => {
  const files = { "a.md": front("cover: img/2.png", '![[1.png]] <img src="img/3%20x.png">'), "site.css": "" };
  for (const name of ["1", "2", "3 x", "4"]) files[`img/${name}.png`] = "";
  for (const options of [{}, { include: ["img"] }])
    expect(await check(files, options)).toMatchObject([{ rule: "unused-attachment", path: "img/4.png", line: null }]);
});

test("dates that cannot be read, and links that Obsidian does not follow", async () => {
  const findings = await check({ "a.md": front("date: soon\nseen: 03/04/2026", "[t][r]\n\n[r]: a.md") });
  expect(findings.map(({ rule, line }) => `${rule}:${line}`)).toEqual(["date:2", "date:3", "obsidian-compat:5"]);
});

test("a schema's findings name the key and its line", async () => {
  const schema = { required: ["title"], properties: { n: { type: "number" }, d: { format: "date" } } };
  const findings = await check({ "a.md": front("n: x\nd: 2026-13-01") }, { schema, rule: ["schema"] });
  expect(findings.map(({ line, message }) => `${line} ${message}`)).toEqual([
    "1 the frontmatter must have required property 'title'",
    '2 "n" must be number',
    '3 "d" must match format "date"',
  ]);
});

test("a path from the source's folder, and a link within a note, are not ambiguous", async () => {
  const files = { "a/s.md": "[[b/n]] [[#h]]\n# h", "a/b/n.md": "", "c/b/n.md": "", "s.md": "" };
  expect(await check(files)).toEqual([]);
});

test("a task's due date that cannot be read", async () => {
  const findings = await check({
    "a.md": "- [ ] a 📅 soon",
    "b.md": "- [ ] b Due:03/04/2026\n- [ ] rent due: ask Ana",
  });
  expect(findings.map(({ path, line, rule }) => `${path}:${line} ${rule}`)).toEqual(["a.md:1 date", "b.md:1 date"]);
});

import { describe, expect, test } from "vitest";
import { noteOf, vaultOf } from "../../support/library.js";
import { front } from "../../support/vaults.js";

async function read(text) {
  const vault = await vaultOf({ "a.md": text });
  const findings = await vault.check({ skipRule: ["broken-link", "date"] });
  return { ...(await vault.notes())[0], findings, problems: findings.map(({ rule, line }) => `${rule}:${line}`) };
}

test.each([
  ["dates and yes stay text", front("d: 2026-03-01\nok: yes"), { d: "2026-03-01", ok: "yes" }, []],
  ["JSON", front('{"a": [1]}'), { a: [1] }, []],
  ["an integer too large for a double", front("id: 12345678901234567890"), { id: "12345678901234567890" }, []],
  ["a number too large for a double", front("n: 1e3007"), { n: "1e3007" }, []],
  ["a line of no-break spaces", front("# a\n\u00a0"), {}, []],
  ["spaces after a fence", "--- \na: 1\n---\n", { a: 1 }, ["obsidian-compat:1"]],
  ["blank lines first", "\n\n---\na: 1\n---\n", { a: 1 }, ["obsidian-compat:1"]],
  ["two rules around prose", "\n---\nJust text.\n---\n", {}, []],
  ["dots as the closer", "---\na: 1\n...\nbody", { a: 1 }, ["obsidian-compat:3"]],
  [
    "TOML",
    '+++\na = 1\nd = 2026-03-01\n[m]\nb = "x"\n+++\n',
    { a: 1, d: "2026-03-01", m: { b: "x" } },
    ["obsidian-compat:1"],
  ],
  ["a bad TOML value", "+++\na = oops\nb = 2\n+++\n", { a: "oops", b: 2 }, ["obsidian-compat:1", "frontmatter:2"]],
  ["never closed", "---\na: 1\nbody", {}, ["frontmatter:1"]],
  ["a colon in a value", front("a: 1\ntitle: Bread: a primer"), { a: 1, title: "Bread: a primer" }, ["frontmatter:3"]],
  ["a bad item", front("to:\n- ok\n- @ana\n- 3"), { to: ["ok", "@ana", 3] }, ["frontmatter:4"]],
  ["a bad nested value", front("m:\n  a: x: y\n  b: 2"), { m: { a: "x: y", b: 2 } }, ["frontmatter:3"]],
  ["a bad item in brackets", front('l: [1, @b, "c, d", y/{{date:YY}}]'), { l: [1, "@b", "c, d", "y/{{date:YY}}"] }, []],
  ["brackets that are no list", front("t: [Draft] of [x]"), { t: "[Draft] of [x]" }, ["frontmatter:2"]],
  ["a bad item without a placeholder", front("l: [a, @b]"), { l: ["a", "@b"] }, ["frontmatter:2"]],
  ["a template tag in brackets", front('l: [<% f("a, b") %>, c]'), { l: ['<% f("a, b") %>', "c"] }, []],
  ["a bad JSON value", front('{"a":1, "b": @x, "c": [2]}'), { a: 1, b: "@x", c: [2] }, ["frontmatter:2"]],
  ["JSON without a comma", front('{\n  "a": 1\n  "b": 2\n}'), { a: 1, b: 2 }, ["frontmatter:3"]],
  ["a stray space", front("a: x\n b: 2\nc: 3"), { a: "x", b: 2, c: 3 }, ["frontmatter:3"]],
  [
    "an open TOML array",
    "+++\na = [1\nb = 2\nd = 2026-02-30\n+++",
    { a: "[1", b: 2, d: "2026-02-30" },
    ["obsidian-compat:1", "frontmatter:2"],
  ],
  ["tabs", front("m:\n\ta: 1"), { m: { a: 1 } }, ["frontmatter:3"]],
  ["a repeated key", front("a: 1\na: 2"), { a: 2 }, ["frontmatter:3"]],
  ["a placeholder", front("d: {{date}}"), { d: "{{date}}" }, []],
  ["a template tag", front("d: <% tp.date.now() %>"), { d: "<% tp.date.now() %>" }, []],
  ["an unquoted link", front("up: [[Home]]"), { up: "[[Home]]" }, ["obsidian-compat:2"]],
  ["aliases", front("a: &x [1]\nb: *x"), { a: [1], b: [1] }, []],
])("%s", async (_, text, frontmatter, problems) => {
  const note = await read(text);
  expect([note.frontmatter, note.problems]).toEqual([frontmatter, problems]);
});

test("__proto__ is a property like any other", async () => {
  const vault = await vaultOf({ "a.md": front("__proto__: x\nconstructor: y"), "b.md": "" });
  const [note, other] = await vault.notes({ tag: ["__proto__=x", "constructor=y"] });
  expect([Object.keys(note.frontmatter), other]).toEqual([["__proto__", "constructor"], undefined]);
});

test.each([
  ["tags: [a, '#b']", ["a", "b"]],
  ["Tags: a, b c", ["a", "b", "c"]],
  ["tags: [a, #b]", ["a", "b"]],
  ["tags: [a, b", ["a", "b"]],
  ["tags: []\n  - a", ["a"]],
  ["tags: a <% f(1, 2) %>", ["a", "<% f(1, 2) %>"]],
  ["tag: a", ["a"]],
  ["tags: #a #b", ["a", "b"]],
  ["tags:\n  - A\n  - a\n  -", ["A"]],
])("the tags of %j", async (yaml, tags) => expect((await noteOf(front(yaml))).tags).toEqual(tags));

test("an alias with a colon", async () => {
  expect(await read(front("aliases:\n  - Dune: Part Two"))).toMatchObject({
    aliases: ["Dune: Part Two"],
    problems: ["obsidian-compat:2"],
  });
});

test("links in properties, at any depth, have their lines", async () => {
  const vault = await vaultOf({
    "a.md": front('up: "see [[b]]"\nm:\n  l:\n    - "[[c|x]]"\nmd: "[t](d.md)"\nno: "x [t](e.md)"'),
  });
  expect((await vault.links("a")).map(({ target, line, kind }) => [target, line, kind])).toEqual([
    ["b", 2, "property"],
    ["c", 5, "property"],
    ["d.md", 6, "property"],
  ]);
});

describe("a limit is named, and the rest is read", () => {
  const doubling = Array.from({ length: 40 }, (_, n) => `a${n + 1}: &a${n + 1} [*a${n}, *a${n}]`).join("\n");
  test.each([
    ["100 YAML aliases", `a0: &a0 x\n${doubling}`],
    ["200 levels", `deep: ${"[".repeat(5000)}`],
    ["limit of 1 MiB", `a: &a ${"x".repeat(400_000)}\nb: [*a, *a, *a]`],
  ])("%s", async (limit, yaml) => {
    const note = await read(front(`${yaml}\nkept: 1`, "#tag"));
    expect(note.findings[0].message).toContain(limit);
    expect([note.frontmatter.kept, note.tags]).toEqual([1, ["tag"]]);
  });

  test("1 MiB of frontmatter", async () => {
    const note = await read(front(`a: ${"x".repeat(1 << 20)}`, "#tag"));
    expect([note.findings[0].message, note.tags]).toEqual([expect.stringContaining("1 MiB"), ["tag"]]);
  });
});

import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { inlineProperties } from "../../../src/languages/dataview/inline-properties.ts";
import { holdsFor, joined } from "../../support/properties.js";
import { front } from "../../support/vaults.js";
import { askerOf, link } from "./ask.js";

const valueIn = (text, expression, others) =>
  askerOf({ "a.md": text, "sub/b.md": "", ...others }, "a.md").value(expression);
function fieldsOf(text) {
  const { file: _, ...fields } = valueIn(text, "this");
  return fields;
}

describe("fields", () => {
  test.each([
    ["size:: 3\n> **Next Stop**:: Faro", { size: 3, "Next Stop": "Faro", "next-stop": "Faro" }],
    ["x [a:: [1] b] y (c:: f(d)) [e:: ]", { a: "[1] b", c: "f(d)", e: null }],
    ["lost:: with [kept:: 1]", { kept: 1 }],
    ["[a:: 1][b:: 2] [c:: (d:: 3)]", { a: 1, c: "(d:: 3)" }],
    ["why?:: no\n==a==:: no\none, two:: no\n__b__:: yes", { __b__: "yes" }],
    ["```\nin:: code\n```\n%% [note:: 1] %%", { in: "code", note: 1 }],
    ["- a:: 1\n- [ ] [b:: 2]\n- rest 📅 2026-05-01\n\n🛫 2026-05-02", { a: 1, due: "2026-05-01" }],
    [front("k: [1]\nposition: 2", "k:: 2"), { k: [[1], 2] }],
    ["A b:: 1\na B:: 2\nC:: 3\nc:: 4", { "A b": 1, "a B": 2, "a-b": [1, 2], C: 3, c: 4 }],
    [
      front('a: "2026-05"\nb: 80m\nc: "7"\nd: {e: ["[[b]]"]}'),
      { a: "2026-05-01", b: "PT80M", c: "7", d: { e: [link("sub/b.md")] } },
    ],
    [front("up: [[b]]\ntags: #x"), { up: [["b"]], tags: null }],
  ])("%j", (text, fields) => expect(fieldsOf(text)).toEqual(fields));

  test.each([
    ["-0.5", -0.5],
    ["2,500", [2, 500]],
    ["False", false],
    ["null", "null"],
    ["80m", "PT1H20M"],
    ["1d, 2d", "P3D"],
    ["2026-05-01 10:00", "2026-05-01 10:00"],
    ["2026-14-01", "2026-14-01"],
    ['"x", #y, [[b|B]]', ["x", "#y", link("sub/b.md", { display: "B" })]],
    ["x, y", "x, y"],
    ["4,", [4]],
    ["4, 5,", "4, 5,"],
  ])("the inline value %s", (text, value) => expect(fieldsOf(`k:: ${text}`).k).toEqual(value));

  test("a field is the same whether it is asked for alone or with all the others", () => {
    const line = fc.constantFrom("k:: 1", "[Due:: 2]", "- 📅 2026-01-01", "- [ ] [k:: 3]", "- k:: 4", "text", "");
    return holdsFor(
      fc.tuple(fc.constantFrom("K: 0", "due: 0", "z: 0"), joined(line, "\n", 3)),
      ([yaml, body]) => {
        const { k = null, due = null } = fieldsOf(front(yaml, body));
        expect([valueIn(front(yaml, body), "this.k"), valueIn(front(yaml, body), "this.due")]).toEqual([k, due]);
      },
      40,
    );
  });
});

describe("file", () => {
  test("tags and aliases", () => {
    const text = front("tags: x y\nalias: One, Two", "#X #p/q");
    expect(valueIn(text, 'extract(this.file, "etags", "tags", "aliases")')).toEqual({
      etags: ["#X", "#p/q", "#x", "#y"],
      tags: ["#X", "#p/q", "#p", "#x", "#y"],
      aliases: ["One", "Two"],
    });
  });

  test("outlinks come from properties, links and embeds, in that order", () => {
    const text = front('a: "[[b]]"\nc: "see [[c]]"\nd: [[d]]', "![[b]] [[gone#H|G]] [r][r] [[#Top]]\n\n[r]: sub/b.md");
    expect(valueIn(text, "this.file.outlinks")).toEqual([
      link("sub/b.md", { display: "b" }),
      link("gone", { subpath: "H", display: "G" }),
      link("a.md", { subpath: "Top", display: "Top" }),
      link("sub/b.md", { display: "b", embed: true }),
    ]);
    expect(valueIn(text, "[this.file.inlinks, [[b]].file.inlinks]")).toEqual([[link("a.md")], [link("a.md")]]);
  });

  test("the day comes from a field, else from the name", () => {
    const ask = askerOf({ "2026-01-02.md": "Day:: 2026-05-06", "x 20260304.md": "", "y.md": "", "z 12345678.md": "" });
    const days = (day) => ask("LIST WITHOUT ID file.day", { now: new Date(2026, 7, day) }).rows.flat();
    expect(days(8)).toEqual(["2026-05-06", "2026-03-04", null, "2026-08-08"]);
    expect(days(9).at(-1)).toBe("2026-08-09");
  });

  test("the rest", () => {
    const bookmarks = JSON.stringify({ items: [{ type: "group", items: [{ type: "file", path: "a.md" }] }] });
    const file = valueIn(front("d: 2 days"), "this.file", { ".obsidian/bookmarks.json": bookmarks });
    expect(file).toMatchObject({
      name: "a",
      folder: "",
      ext: "md",
      size: 18,
      starred: true,
      frontmatter: { d: "2 days" },
    });
    expect(file.mtime).toContain(file.mday);
  });
});

describe("list items", () => {
  const lists = (text) => valueIn(text, "this.file.lists");

  test("a tree, with its own fields", () => {
    const text =
      "# Bags: packed?\n- [x] pack [Weight:: 9] ^bag\n\t- note [[b]] #7\n\t\t1. [/] socks ⏳ 2026-05-01 [line:: x]";
    const [pack, note, socks] = lists(text);
    expect(pack).toMatchObject({
      text: "pack [Weight:: 9] ^bag",
      Weight: 9,
      completed: true,
      fullyCompleted: false,
      line: 1,
    });
    expect([pack.link.subpath, pack.section.subpath, pack.weight, pack.children]).toEqual([
      "^bag",
      "Bags packed",
      undefined,
      [note],
    ]);
    expect(note).toMatchObject({ task: false, parent: 1, tags: ["#7"], outlinks: [link("b", { display: "b" })] });
    expect(socks).toMatchObject({
      symbol: "1.",
      status: "/",
      checked: true,
      scheduled: "2026-05-01",
      line: 3,
      list: 1,
    });
    expect(socks.position.start).toEqual({ line: 3, col: 2, offset: text.indexOf("1.") });
  });

  test.each([
    ["- a\n  b\n\n\n- c\n\ntext", ["a\nb\n", "c"]],
    ["- a\n   \n\ntext", ["a\n"]],
    ["- a\n<br>\n# h", ["a\n<br>"]],
    ["> - a\n>   b", ["a\n>   b"]],
    ["- - a\n- b", ["- a", "b"]],
    ["- a\n\t- b\n    \t- c\n\t\t- d", ["a", "b\n- c", "d"]],
  ])("the texts of %j", (text, texts) => expect(lists(text).map((item) => item.text)).toEqual(texts));

  test("what is a task", () => {
    expect(valueIn("- [ ] 2. no\n- [x]no\n- [?] yes\n\n%%\n- [ ] no\n%%", "this.file.tasks.text")).toEqual(["yes"]);
  });
});

test("as properties, inline fields are JSON, and code does not count", () => {
  const body =
    "n:: 1\nn:: 2, 3\n[up:: [[b|B]]] (on:: 2026-05-01)\n- far:: true\n- [ ] [own:: 1]\n\n```\nstd::vector\n```";
  const [note] = askerOf({ "a.md": front('y: "[z:: 1]"', body) }).open().vault.notes;
  expect(inlineProperties(note)).toEqual({ n: [1, 2, 3], up: "[[b|B]]", on: "2026-05-01", far: true });
});

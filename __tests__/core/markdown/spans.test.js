import { expect, test } from "vitest";
import { attributesOf } from "../../../src/core/markdown/html-tags.ts";
import { withoutComments } from "../../../src/core/markdown/removals.ts";
import { documentOf } from "../../../src/core/markdown/scan.ts";
import { scanSpans } from "../../../src/core/markdown/spans.ts";

test("each span cuts its text out of the note, after characters of any width", () => {
  const text =
    "é😀 ![[日本]] [![a](p.png)](b.md) `` `c` `` #tag %% d %% $e$ [f][r] ^id\n\n~~~x\n😀\n~~~\n\n$$\ng\n$$\n\n[r]: http://x.y\n\n%% h";
  const spans = scanSpans(documentOf(text));
  const cut = Object.entries(spans).map(([kind, list]) => [kind, list.map(({ start, end }) => text.slice(start, end))]);
  expect(Object.fromEntries(cut)).toMatchObject({
    links: ["![[日本]]", "[![a](p.png)](b.md)", "![a](p.png)"],
    webLinks: ["[f][r]"],
    definitions: ["[r]: http://x.y"],
    code: ["`` `c` ``"],
    math: ["$e$", "$$\ng\n$$"],
    tags: ["#tag"],
    blockIds: ["^id"],
    fences: ["~~~x\n😀\n~~~"],
    comments: ["%% d %%", "%% h"],
  });
  expect(spans.code[0].code).toBe("`c`");
  expect(text.slice(spans.links[1].start, spans.links[1].textEnd)).toBe("[![a](p.png)");
  expect(spans.webLinks[0].destination).toBe("http://x.y");
});

test.each([
  ["[[a]]", "paragraph", ""],
  [">[!note]\n>[[a]]", "paragraph", "> "],
  ["> 1. x\n> \t- [ ] [[a]]", "paragraph", "> \t  "],
  ["[^n]: [[a]]", "paragraph", "    "],
  ["> ## [[a]]", "heading", "> "],
  ["| x |\n| - |\n| [[a]] |", "cell", ""],
])("the link in %j is in a %s whose lines begin %j", (text, within, prefix) =>
  expect(scanSpans(documentOf(text)).links).toMatchObject([{ within, prefix }]),
);

test("a fence has the prefix of its containers", () =>
  expect(scanSpans(documentOf("> - ```q\n>   x\n>   ```")).fences).toEqual([
    { start: 4, end: 22, line: 1, endLine: 3, isClosed: true, marks: "```", info: "q", content: "x", prefix: ">   " },
  ]));

test.each([
  [
    "footnotes",
    "[^a]: é\nlazy\n\n    more\n\nno\n> [^b]: x\n[^c]: y",
    ["[^a]: é\nlazy\n\n    more", "[^b]: x", "[^c]: y"],
  ],
  ["footnoteCalls", "[^a] [^none] `[^a]` \\[^a] [^b](c.md)\n\n[^a]: x", ["[^a]", "[^none]"]],
  ["inlineFootnotes", "a^[b [c]\nd] \\^[no] ^[link](x) ^[[[N]]] ^[[N]] `^[no]`", ["^[b [c]\nd]", "^[[[N]]]"]],
  ["links", "^[[[N]]] ^[[[M]], p. 4] ^[[O]]", ["[[N]]", "[[M]]", "[[O]]"]],
  ["htmlTags", "a <b> `<i>` <x@y.z>\n\n> <p\n> id=1; >a < b<!-- <q> --></p>", ["<b>", "<p\n> id=1; >", "</p>"]],
  ["htmlTags", "<script>\nif (a<b && c>d) e\n</script><hr>", ["<script>", "</script>", "<hr>"]],
  ["htmlComments", "a <!-- b --> `<!-- -->`\n\n<div><!-- c\n\nd -->", ["<!-- b -->", "<!-- c\n\nd -->"]],
  ["comments", '<p title="%%">%% a %%<code>%% b %%</code> 5%%</p>\n\n%% c %%', ["%% a %%", "%% c %%"]],
  ["comments", "%%\n<div>\n%% a %% b %%", ["%%\n<div>\n%%", "%% b %%"]],
  ["htmlBlocks", "<style>\n\n# a\n\n<?\n\n<div>", ["<div>"]],
  ["checkboxes", "- [é] a\n- \\[x] b\n- [x]c", ["[é]"]],
  ["callouts", "> [!é|x]- ## a\n> [!no]\n\n> \\[!no]", ["[!é|x]- ## "]],
])("the %s of %j", (kind, text, expected) =>
  expect(scanSpans(documentOf(text))[kind].map(({ start, end }) => text.slice(start, end))).toEqual(expected),
);

test("a fence is closed only by a fence", () =>
  expect(scanSpans(documentOf("```\n```\n> ```\n\n````\n```")).fences.map(({ isClosed }) => isClosed)).toEqual([
    true,
    false,
    false,
  ]));

test("a tag has its attributes, with the places of their values", () => {
  const [tag] = scanSpans(documentOf(`x <IMG alt="src=no" SRC = 'a b.png' hidden>`)).htmlTags;
  const found = attributesOf(tag).map(({ name, value, start, end }) => [name, value, tag.text.slice(start, end)]);
  expect([tag.name, ...found]).toEqual([
    "img",
    ["alt", "src=no", '"src=no"'],
    ["src", "a b.png", "'a b.png'"],
    ["hidden", "", ""],
  ]);
});

test.each([
  ["a %%b%% <!-- c --> `%%d%%`", "a   `%%d%%`"],
  ["a\n%% b %%\nc", "a\nc"],
  ["a\n<!-- b -->\n---", "a\n\n---"],
  ["<div>\n<!-- a -->\n%% b %%\n</div>", "<div>\n</div>"],
  ["- a\n<!-- -->\n- b", "- a\n<!-- -->\n- b"],
])("%j without its comments", (text, left) => expect(withoutComments(documentOf(text))).toBe(left));

import { expect, test } from "vitest";
import { documentOf } from "../../src/markdown/scan.ts";
import { scanSpans } from "../../src/markdown/spans.ts";

test("each span cuts its text out of the note, after characters of any width", () => {
  const text =
    "é😀 ![[日本]] [![a](p.png)](b.md) `` `c` `` #tag %% d %% $e$ [f][r] ^id\n\n~~~x\n😀\n~~~\n\n$$\ng\n$$\n\n[r]: http://x.y\n\n%% h";
  const spans = scanSpans(documentOf(text));
  const cut = Object.entries(spans).map(([kind, list]) => [kind, list.map(({ start, end }) => text.slice(start, end))]);
  expect(Object.fromEntries(cut)).toEqual({
    links: ["![[日本]]", "[![a](p.png)](b.md)", "![a](p.png)"],
    references: ["[f][r]"],
    code: ["`` `c` ``"],
    math: ["$e$", "$$\ng\n$$"],
    tags: ["#tag"],
    blockIds: ["^id"],
    fences: ["~~~x\n😀\n~~~"],
    comments: ["%% d %%", "%% h"],
  });
  expect(spans.code[0].code).toBe("`c`");
  expect(text.slice(spans.links[1].start, spans.links[1].textEnd)).toBe("[![a](p.png)");
  expect(spans.references[0].destination).toBe("http://x.y");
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
    { start: 4, end: 22, line: 1, endLine: 3, info: "q", content: "x", prefix: ">   " },
  ]));

import { expect, test } from "vitest";
import { documentOf, scanLinks, scanOutline, scanTags } from "../../../src/core/markdown/scan.ts";

const page = (text, syntax) => ({ ...documentOf(text), syntax });
const withIds = (text) => page(text, { explicitIds: true });

test.each([
  "## Go {#a}",
  "## Go { #a }",
  "## Go {: #a}",
  '## Go {:.wide #a title="x y"}',
  '## Go {id="a"}',
  "## Go { data-search-exclude #a }",
  "## Go ## {#a}",
  "## Go \\{#a}",
  "## Go {/* #a */}",
  "## Go <!-- #a -->",
  "Go {#a}\n---",
  "## Go\n{: #a}",
  "Go\n---\n{: #a}\ntext",
  "{: #a}\n## Go",
])("%j is the heading Go with the id a", (text) => {
  expect(scanOutline(withIds(text))).toMatchObject({ headings: [{ text: "Go", id: "a" }], ids: [{ id: "a" }] });
  expect(scanTags(withIds(text))).toEqual([]);
});

test("blocks, inline elements and HTML have ids", () => {
  const text = `text\n{: #a}\n## <a name="b"></a> Go\n[x](y){ #c .d } \`{#no}\`\n\n<div\n class=x>\n<p data-id="no" ID='d'><!-- <i id=no> -->\n\n\`\`\`\n<a id="no">\n\`\`\``;
  const { ids, headings } = scanOutline(withIds(text));
  expect(ids.map(({ id, line }) => `${line} ${id}`)).toEqual(["2 a", "3 b", "4 c", "8 d"]);
  expect(headings).toEqual([{ level: 2, text: "Go", line: 3 }]);
});

test("other braces stay text", () => {
  const text = "## The set {a, b}\n## {name}\n{ see #tag }";
  expect(scanOutline(withIds(text)).headings.map(({ text }) => text)).toEqual(["The set {a, b}", "{name}"]);
  expect(scanTags(withIds(text))).toEqual([{ name: "tag", line: 3 }]);
});

test("Obsidian knows no such ids", () => {
  const note = documentOf('## Go { #a }\n<a id="b"></a>');
  expect(scanOutline(note)).toMatchObject({ headings: [{ text: "Go { #a }" }], ids: [] });
  expect(scanTags(note)).toEqual([{ name: "a", line: 1 }]);
});

test.each([
  ["admonitions", '!!! note "[[a]]"\n\n    [[b]]\n\n        [[code]]\n\n[[c]]', ["a", "b", "c"], ["a", "c"]],
  [
    "admonitions",
    '???+ tip\n\n    === "One"\n\n        [[a]]\n\n    ===! "Two"\n\n        ```\n        [[code]]\n        ```',
    ["a"],
    [],
  ],
  ["admonitions", "- x\n\n    ??? q\n\n        [[a]]", ["a"], []],
  ["admonitions", "Term\n\n:   text\n\n    [[a]]\n\nTitle\n===\n\n    [[code]]", ["a"], []],
  ["markdownInHtml", '<div markdown="1">\n[[a]]\n</div>\n\n<div markdown="0">\n[[no]]', ["a"], []],
  ["tocMarker", "[[toc]] [[TOC]] [[a]]", ["a"], ["toc", "TOC", "a"]],
  ["mdx", 'import A from "a"\nexport const x = [[1]]\n\n<Tabs>\n[[a]]\n\n      [[b]]\n</Tabs>', ["a", "b"], ["1"]],
  ["mdx", "{/* [[no]]\n\n[[no]] */}\n\n[[a]] {/* [[no]] */}", ["a"], ["no", "no", "a", "no"]],
  ["mdx", "<A>\n\n     ```\n     [[code]]\n     ```\n     [[a]]", ["a"], []],
])("with %s, the links of %j", (flag, text, onSite, inObsidian) => {
  const targets = (syntax) => scanLinks(page(text, syntax)).map(({ target }) => target);
  expect([targets({ [flag]: true }), targets(undefined)]).toEqual([onSite, inObsidian]);
});

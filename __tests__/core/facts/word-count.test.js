import { expect, test } from "vitest";
import { openGraph } from "../../../src/answers/open.ts";
import { wordCountOf } from "../../../src/core/facts/word-count.ts";
import { json } from "../../support/program.js";
import { folderOf, front } from "../../support/vaults.js";

test.each([
  ["", 0],
  [front("title: not these", "# Sow now\n\n---\n\n> well-known, isn't it?"), 5],
  ["1. one\n2. [x] two ^done\n   - [ ] three", 3],
  ["**bold**face _and_ ~~more~~ `two words`", 5],
  ["one %%not\n\nthese%% two <!-- nor these --> `%%three%%`", 3],
  ["[[Raised beds]] [[Raised beds|here]] [[Kale#Pests]] ![[a picture.png]] ![alt text](p.png)", 5],
  ['[two words](https://example.org "a title") [one][label]\n\n[label]: https://example.org', 3],
  ["```js\nlet a = 1\n```", 3],
  ["> [!warning]- Frost tonight\n> cover", 3],
  ["said[^1] so\n\n[^1]: by someone", 4],
  ["|a|b|\n|-|:-:|\n|c|d<br>e|", 5],
  ['<span class="a b">one</span> wait—what', 3],
  ["今日は、コーヒー。vori を使う", 11],
  ["오늘 날씨 좋다", 3],
])("%j has %i words", (text, count) => {
  expect(wordCountOf(openGraph(folderOf({ "a.md": text })).vault.notes[0])).toBe(count);
});

test("it is a column to select and sort by, unless a note has a property of that name", () => {
  const files = { "a.md": "one two", "b.md": "one two three" };
  const ask = (more) =>
    json(["list", folderOf({ ...files, ...more }), "--select", "wordCount", "--sort", "wordCount:desc"]);
  expect(ask()).toEqual([{ wordCount: 3 }, { wordCount: 2 }]);
  expect(ask({ "c.md": front("wordcount: 900") })).toEqual([
    { wordCount: 900 },
    { wordCount: null },
    { wordCount: null },
  ]);
});

import { expect, test } from "vitest";
import { documentOf, scanLinks, scanOutline, scanTags } from "../../../src/core/markdown/scan.ts";

const tags = (text) => scanTags(documentOf(text)).map(({ name }) => name);
const targets = (text) => scanLinks(documentOf(text)).map(({ target }) => target);

test.each([
  ["#a#b **#c** [[x]]#d ==#e==", ["a", "b", "c", "d", "e"]],
  ["x#a (#b) ##c https://x.y/#d [[n#e]] \\#f #123 2*#g", []],
  ["#a/b-c_d, #été… #日本語 #🌱 #1a", ["a/b-c_d", "été", "日本語", "🌱", "1a"]],
  ["`#a` $#b$ <!-- #c --> <i title='#d'>", []],
  ["$5 to $6 #a and $ #b $", ["a", "b"]],
  ["%% #a %%\n\n> [!note] #b\n\n[^1]: #c", ["a", "b", "c"]],
  ["- item\n\n    #continued\n\ntext\n\n    #code", ["continued"]],
  ["x^[#a here] y^[#b#c [t](u.md)] ^[#d](u.md) \\^[#no] ^[#open", ["a", "b", "c", "d"]],
  ["<div>\n#a\n</div>\n\n#b", ["b"]],
])("the tags of %j", (text, found) => expect(tags(text)).toEqual(found));

test.each([
  ["[[a#h|t]] ![[b.png]] [[#h]]", ["a", "b.png", ""]],
  ["| x |\n| - |\n| [[a\\|t]] |", ["a"]],
  ["[t](a%20b.md) [t](<c d.md>) [t](https://x.y) [t](mailto:a@b.c)", ["a b.md", "c d.md"]],
  ["[t][r]\n\n[r]: a.md", ["a.md"]],
  ["[[a\nb]] `[[c]]`", []],
  ["[[|alias]] [[|]]", ["|alias", "|"]],
])("the links of %j", (text, found) => expect(targets(text)).toEqual(found));

test.each([
  ["a math block closes within a line", "$$\nx\n\\end{a}$$\n\n#a", ["a"]],
  ["a line of $$ closes what its paragraph opened", "see $$ x\n$$\n\n#a", ["a"]],
  ["code in an item need not be indented", "1. x\n   ```sh\nmake #no\n\n- #no\n   ```\n2. #a\n\n#b", ["a", "b"]],
  ["and may end in an empty line", "- ```\n#no\n\n  ```\n- #a", ["a"]],
  ["nor need its closer", "- x\n  ~~~\n  #no\n~~~\n#a", ["a"]],
  ["nor code in a nested item", "- x\n\t- ```\n#no\n\t  ```\n\t- #a", ["a"]],
  ["nor code in a quoted item", "> - ```\n> #no\n>   ```\n> #a", ["a"]],
  ["nor math in an item", "- $$\nx #no\n  $$\n- $$\ny #no $$\n\n#a", ["a"]],
  ["marks pair more freely than in CommonMark", "**#a **b**", ["a"]],
  ["a lone tag on a lazy line is text", "> q\n<span>\n#a", ["a"]],
  ["a lone tag on a footnote's lazy line is text", "[^1]: q\n<a >\n#a", ["a"]],
  ["any two runs of over 1,000 backticks pair", `x ${"`".repeat(1001)} #a ${"`".repeat(1002)} #b`, ["b"]],
])("unlike micromark, %s", (_, text, found) => expect(tags(text)).toEqual(found));

test.each([
  ["no fence follows", "- ```\n  #no\n#a"],
  ["the next fence names a language", "- ```\n  #no\n\n#a\n```js\n#no\n```"],
  ["the next fence stands at the margin after an empty line", "- ```\n  #no\n\n#a\n\n```\n#no\n```"],
  ["the next fence begins a later item's code", "- x\n  ```\n\n- #a\n\n  ```\n  #no\n  ```"],
  ["its quote ends", "> - ```\n#a\n```"],
])("code ends with its list item if %s", (_, text) => expect(tags(text)).toEqual(["a"]));

test("headings, block ids and tasks have their lines", () => {
  const text = "# One #\n\nTwo\n---\n\n- [ ] a ^id-1\n  - [✓] b\n- [x]no\n\n%%\n- [ ] hidden\n%%\n\n> 1. [/] c";
  expect(scanOutline(documentOf(text))).toEqual({
    headings: [
      { level: 1, text: "One", line: 1 },
      { level: 2, text: "Two", line: 3 },
    ],
    blockIds: [{ id: "id-1", line: 6 }],
    ids: [],
    tasks: [
      { status: " ", text: "a ^id-1", line: 6 },
      { status: "✓", text: "b", line: 7 },
      { status: "/", text: "c", line: 14 },
    ],
  });
});

test.each([
  ["text %%\n- [ ] hidden\n%%\n\n- [ ] a", ["a"]],
  ["- [ ] a %% from here\n- [ ] hidden %%\n- [ ] b", ["a %% from here", "b"]],
  ["100%%\n- [ ] a\n\n%%\n- [ ] hidden\n%%\n- [ ] b", ["a", "b"]],
  ["- [ ] a\n\n%%\n- [ ] hidden", ["a"]],
])("the tasks outside the comments of %j", (text, found) =>
  expect(scanOutline(documentOf(text)).tasks.map((task) => task.text)).toEqual(found),
);

// A scan that went back over these would not end within the time that any test is given.
test.each([
  "[",
  "[[a",
  "![",
  "[a](",
  "[a](<",
  "` ",
  ">",
  "- ",
  "x<!--",
  'x<a b="',
  "$a ",
  "%%",
  "*#",
  "_",
  "\\\\",
  "|",
  "^[#a ",
  "- ```\nx\n",
])("a run of %j hides nothing after it", (unit) => {
  const text = `${unit.repeat(300_000)} [[in]]\n\n[[end]] #end`;
  expect([targets(text).at(-1), tags(text).at(-1)]).toEqual(["end", "end"]);
});

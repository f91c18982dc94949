import fc from "fast-check";
import { beforeAll, expect, test } from "vitest";
import { fold } from "../../../src/common/text.ts";
import { vaultOf } from "../../support/library.js";
import { holdsFor, joined } from "../../support/properties.js";
import { front } from "../../support/vaults.js";

let vault;
beforeAll(async () => {
  vault = await vaultOf({
    "a.md": front(
      "status: Draft\npages: 120\nempty:",
      "# Soup\n\nred lentils\nand Carrots #food/hot\n\n# Bread\n\n- [ ] buy flour",
    ),
    "work/b.md": front(
      "status: done\npages: 80",
      "lentils, red ones\n\n- [x] buy salt\n\nc++(1) at https://x.y/a?b=(c)",
    ),
    "Carrots.md": "orange",
  });
});
const found = async (query, options) => (await vault.search(query, options)).map(({ name }) => name);

test.each([
  ["red lentils", "a b"],
  ['"red lentils"', "a"],
  ["flour OR salt", "a b"],
  ["lentils -flour", "b"],
  ["buy -(flour OR salt)", ""],
  ["/b[aeiou]y s/", "b"],
  ["status", ""],
  ["draft", "a"],
  ["file:carrots", "Carrots"],
  ["path:work", "b"],
  ["content:carrots", "a"],
  ["match-case:carrots", ""],
  ["match-case:(Soup ignore-case:BREAD)", "a"],
  ["tag:#food", "a"],
  ["line:(lentils carrots)", ""],
  ["block:(lentils carrots)", "a"],
  ["section:(lentils flour)", ""],
  ["section:(bread flour)", "a"],
  ["task:buy", "a b"],
  ["task-todo:buy", "a"],
  ["task-done:buy", "b"],
  ["[pages]", "a b"],
  ["[status:draft OR nothing]", "a"],
  ["[empty:null]", "a"],
  ["[pages:<100]", "b"],
  ["c++(1)", "b"],
  ["https://x.y/a?b=(c)", "b"],
])("%s finds %j", async (query, names) => expect((await found(query)).sort().join(" ")).toBe(names));

test("--literal and --fuzzy", async () => {
  expect([
    await found("[x]", { literal: true }),
    await found("carots"),
    await found("carots", { fuzzy: true }),
  ]).toEqual([["b"], [], ["Carrots"]]);
});

test("the phrase comes first, then names, headings and the body", async () => {
  const ranked = await vaultOf({
    "1.md": "tea green ".repeat(30).replaceAll("n t", "n, t"),
    "2.md": "# Tea, green",
    "3.md": "a green tea",
    "tea (green).md": "",
  });
  expect((await ranked.search("green tea")).map(({ name }) => name)).toEqual(["3", "tea (green)", "2", "1"]);
});

test("matches are lines of the file", async () => {
  expect((await vault.search("draft carrots"))[0].matches).toEqual([
    { line: 2, text: "status: Draft" },
    { line: 9, text: "and Carrots #food/hot" },
  ]);
});

test.each(['"open', "(a", "a OR", "/(/", "(".repeat(300)])(
  "bad query %# does not parse, and a caret shows where",
  async (query) => {
    await expect(vault.search(query)).rejects.toMatchObject({
      kind: "usage",
      message: expect.stringMatching(/\n *\^ /),
    });
  },
);

const letters = fc.constantFrom("a", "K", "k", "\u212a", "i", "İ", "é", "E\u0301", "Σ", "ς", "日", "7", "+", "\\");

test("skipping notes and lines by their bytes loses no match", () =>
  holdsFor(
    fc.tuple(
      fc.array(joined(fc.oneof(letters, letters, fc.constant("\n")), "", 12), { minLength: 8, maxLength: 8 }),
      joined(letters, "", 3),
    ),
    async ([texts, word]) => {
      const notes = await vaultOf(
        Object.fromEntries(texts.map((text, index) => [`${"_".repeat(index + 1)}.md`, text])),
      );
      const hits = await notes.search(word, { literal: true, sort: ["name"] });
      const expected = texts.map((text) =>
        text.split("\n").flatMap((line, index) => (fold(line).includes(fold(word)) ? [index + 1] : [])),
      );
      const lines = texts.map(
        (_, index) => hits.find(({ name }) => name.length === index + 1)?.matches.map(({ line }) => line) ?? [],
      );
      expect(lines).toEqual(expected);
    },
    400,
  ));

import { expect, test } from "vitest";
import { vaultOf } from "../../support/library.js";
import { front } from "../../support/vaults.js";

const names = async (files, query, options) =>
  (await (await vaultOf(files)).search(query, { any: true, ...options })).map(({ name }) => name).join(" ");

const NOTES = {
  "a.md": "The café restored its chairs.",
  "b.md": "今天学习机器学习的方法",
  "c.md": "How is it that we do what we do? 我的猫",
  "d.md": "%% chairs %% https://example.com/chairs <!-- chairs -->",
  "e.md": front("description: Sanding a table"),
};

test.each([
  ["restoring a cafe", "a"],
  ["how do I mend a chair?", "a"],
  ["机器学习方法", "b"],
  ["猫", "c"],
  ["sanded", "e"],
  ["description", ""],
  ["what we do", "c"],
  ['(chair -"table', "e a"],
  ["???", ""],
])("%s finds %j", async (query, found) => expect(await names(NOTES, query)).toBe(found));

test("the score is BM25 over the chosen notes", async () => {
  const vault = await vaultOf({ "x/p.md": "rye rye oat", "x/q.md": "oat", "y/r.md": "rye" });
  const [{ score }] = await vault.search("rye", { any: true, include: ["x"] });
  // With the name's three words, the two notes have 6 and 4.
  expect(score).toBeCloseTo((Math.log(2) * 2) / (2 + 1.2 * (0.25 + (0.75 * 6) / 5)), 3);
});

test("a word counts as often as the question has it, in any of its forms", async () => {
  const vault = await vaultOf({ "p.md": "pears", "q.md": "quinces", "r.md": "other" });
  const scores = async (query) => (await vault.search(query, { any: true })).map(({ name, score }) => [name, score]);
  const [[, once]] = await scores("pears");
  expect(await scores("pears, and a quince or two Quinces")).toEqual([
    ["q", expect.closeTo(2 * once, 2)],
    ["p", once],
  ]);
});

test("a rare word outweighs a common one", async () =>
  expect(await names({ "1.md": "soil soil", "2.md": "loam", "3.md": "soil" }, "soil loam", { limit: 1 })).toBe("2"));

test("the note of that name is first, even if it is made of common words", async () => {
  const files = {
    "Café culture.md": "other ".repeat(500),
    "b.md": "cafe culture ".repeat(9),
    "The Who.md": "",
    "c.md": "who",
  };
  expect([await names(files, "cafe culture?"), await names(files, "the who")]).toEqual(["Café culture b", "The Who c"]);
});

test("the match is the line with the most of the question, and a property only if the body has none", async () => {
  const vault = await vaultOf({
    "a.md": front(
      "about: slugs and lettuce",
      "Slugs again.\n%% slugs eat lettuce %%\nA slug ate the lettuce.\nLettuce.",
    ),
    "b.md": front("slugs: no\nabout: lettuce", "Nothing."),
  });
  expect((await vault.search("slugs on lettuce", { any: true })).map(({ matches }) => matches)).toEqual([
    [{ line: 6, text: "A slug ate the lettuce." }],
    [{ line: 3, text: "about: lettuce" }],
  ]);
});

test("a matching line under a heading is a better passage than the heading", async () => {
  const vault = await vaultOf({ "a.md": "Slugs came.\n\n## Slugs on lettuce\n\nNo.\n\nPick slugs off at night." });
  expect((await vault.search("slugs lettuce", { any: true }))[0].matches).toEqual([
    { line: 7, text: "Pick slugs off at night." },
  ]);
});

test.each([
  [" ", {}],
  ["a", { fuzzy: true }],
])("%j with %j is refused", (query, options) =>
  expect(names(NOTES, query, options)).rejects.toMatchObject({ kind: "usage" }),
);

test("of very many matching lines, the best of the first ten thousand is shown", async () => {
  const text = `é\n\n# Frogs\n\npond\n\n# Other\n\n${"pond\n".repeat(10_000)}frogs frogs pond pond\n`;
  const [{ matches }] = await (await vaultOf({ "log.md": text })).search("frogs pond", { any: true });
  expect(matches).toEqual([{ line: 5, text: "pond" }]);
});

import { expect, test } from "vitest";
import { vaultOf } from "../../support/library.js";

const NOTES = {
  "N.md": "Intro ^intro\n\n## One\nSaid. ^said\n\n### Inner\nLast ^last\n## Two\n- a ^outer\n  - b ^nested\n\n## C#\n",
  "one.md": "[[N#one]]",
  "inner.md": "[x](N.md#Inner)",
  "path.md": "[[N#One#Inner]]",
  "said.md": "![[N#^said]]",
  "last.md": "[[N#^LAST]]",
  "intro.md": "[[N#^intro]]",
  "two.md": "[[N#Two]]\n[[N]]",
  "outer.md": "[[N#^outer]]",
  "nested.md": "[[N#^nested]]",
  "sharp.md": "[[N#C#]]",
  "stale.md": "[[N#Old name]] [[Gone#Top]] [[paper.pdf#page=2]]",
  "other.md": "## One\n[[#One]] [[Gone]] [[paper.pdf]] [[F# notes]]",
  "F# notes.md": "",
  "paper.pdf": "",
};
const sources = async (name, options) =>
  (await (await vaultOf(NOTES)).backlinks(name, options)).map((each) => each.name);

test.each([
  ["N#One", ["inner", "last", "one", "path", "said"]],
  ["[[N#Inner|shown]]", ["inner", "last", "path"]],
  ["N#One#Inner", ["inner", "last", "path"]],
  ["N#Two", ["nested", "outer", "two"]],
  ["N#C#", ["sharp"]],
  ["N#^said", ["said"]],
  ["N#^outer", ["outer"]],
  ["N#old name", ["stale"]],
  ["Gone#Top", ["stale"]],
  ["paper.pdf#page=2", ["stale"]],
  ["F# notes", []],
])("the backlinks of %s", async (name, expected) => expect(await sources(name)).toEqual(expected));

test("only the lines that lead to the part are given", async () => {
  const found = await (await vaultOf(NOTES)).backlinks("N#Two", { include: "two.md" });
  expect(found[0].lines).toEqual([{ line: 1, text: "[[N#Two]]" }]);
});

test("a slip names what was probably meant", async () => {
  await expect(sources("N#Iner")).rejects.toThrow('has no heading "Iner". Did you mean "Inner"?');
  await expect(sources("N#^sayd")).rejects.toThrow("Did you mean ^said?");
  await expect(sources("Nowhere#One")).rejects.toThrow('No note is named "Nowhere".');
  await expect(sources("N#One", { mentions: true })).rejects.toThrow("whole note");
});

import { expect, test } from "vitest";
import { propertyLinks } from "../../../src/core/markdown/frontmatter/property-links.ts";
import { ignoredByObsidian } from "../../../src/core/markdown/frontmatter/special-properties.ts";

test("a property link knows its key, and whether it is the whole text", () => {
  const links = propertyLinks({ up: ["[[a]]", "[t](b.md)"], note: { deep: "ask [[c]]" }, two: "[[d]], [[e]]" }, []);
  expect(links.map(({ target, key, inLongerText }) => [target, key, inLongerText])).toEqual([
    ["a", "up", false],
    ["b.md", "up", false],
    ["c", "note", true],
    ["d", "two", true],
    ["e", "two", true],
  ]);
});

test("a tag that is not valid is named with its fault", () => {
  const tags = ["two words", 2026, "c++", "#fine/a-b_c", "日本", "👩‍💻", "{{date}}", "<% tp.x() %>", null];
  expect(ignoredByObsidian({ tags }).map(({ cause }) => cause)).toEqual([
    'Obsidian does not take "two words" for a tag: it holds a space',
    'Obsidian does not take "2026" for a tag: it has only digits',
    'Obsidian does not take "c++" for a tag: it holds "+"',
  ]);
});

import { expect, test } from "vitest";
import { LayoutLimit } from "../../src/render/html/layout-limit.ts";
import { htmlOf } from "../../src/render/html/tree.ts";
import { sourceOf, viewOf } from "../support/rendering.js";

const plainBlocksIn = (text) => new LayoutLimit().plainTextEdits(sourceOf(text), () => {}).length;

test.each([
  ["marks", (count) => "a\n".repeat(count), 60_000],
  ["characters", (count) => "a".repeat(count), 1_000_000],
])("a text may have just so many %s", (_, textOf, limit) => {
  expect(plainBlocksIn(textOf(limit))).toBe(0);
  expect(plainBlocksIn(textOf(limit + 1))).toBe(1);
});

test("numbers cost nothing, unless they start a list item", () => {
  expect(plainBlocksIn("| 2024-01-05 | 1 | 2 | 3 | 4.5 | 6 of 7 | 8 | 9 |\n".repeat(5000))).toBe(0);
  expect(plainBlocksIn("1. a\n".repeat(30_001))).toBe(1);
});

test("code costs nothing", () => expect(plainBlocksIn(`~~~\n${"* a |\n\n".repeat(200_000)}~~~`)).toBe(0));

test.each(["page", "terminal"])(
  "for a %s, only the table that is too long is plain text, with a warning",
  async (medium) => {
    const hints = [];
    const table = `|a|\n|-|\n|\`\`\` <i hidden>no</i>|\n${"|<b>|\n".repeat(30_000)}`;
    const html = htmlOf(await viewOf(`*one*\n\n${table}\n*two*`, { medium, hint: (hint) => hints.push(hint) }));
    expect(html).toMatch(/^<article><p><em>one.*<pre><code>\|a\|\n\|-\|\n\|``` \|\n\|&lt;b.*<\/pre>\s*<p><em>two/s);
    expect(hints).toEqual([expect.stringMatching(/^a\.md:3: .*layout limit/)]);
  },
);

// Both sides of the boundaries in rendering.
import { expect, test } from "vitest";
import { fence, markdownOf, rendered } from "../support/rendering.js";
import { front } from "../support/vaults.js";

test("embeds may be twenty deep, and no deeper", async () => {
  const chain = (depth) => {
    const notes = Array.from({ length: depth }, (_, level) => [
      `${level + 1}.md`,
      level + 1 < depth ? `![[${level + 2}]]` : "bottom",
    ]);
    return rendered("![[1]]", Object.fromEntries(notes));
  };
  expect(await chain(20)).toMatchObject({ markdown: expect.stringContaining("bottom"), problems: [] });
  expect((await chain(21)).problems).toMatchObject([{ message: expect.stringContaining("limit of 20") }]);
});

test("a block within a query's result is not run, though an inline query is", async () => {
  const value = `\n${fence("dataview", 'LIST WITHOUT ID 6 * 7 FROM "Home"')}\n\`= 2 + 3\``;
  const markdown = await markdownOf(front(`text: ${JSON.stringify(value)}`, "`= this.text`"));
  expect(markdown.split("---\n").at(-1)).toMatch(/6 \* 7.*\b5\b/s);
});

test("a heading keeps its anchor when an embed directly above or below it grows", async () => {
  const files = { "b.md": "![[c]]\n# Sowing\n![[c]]\n", "c.md": "one\n\ntwo\n\nthree" };
  expect(await markdownOf("[[b#Sowing]]", files, { links: "markdown" })).toContain("(b.md#sowing)");
});

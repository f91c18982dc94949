import { expect, test } from "vitest";
import { vaultOf } from "../support/library.js";
import { markdownOf } from "../support/rendering.js";

const FILES = {
  "Books/Dune (1965).md": "# Plot & _cast_\n\n![[Notes]]\n\n## Notes\nx ^id\n## See [[Notes|this]]\n",
  "Notes.md": "## Notes\n",
  "C# 100%.md": "",
  "img/a b.png": "",
  "paper.pdf": "",
};
const DUNE = "Books/Dune%20%281965%29.md";

test.each([
  ["[[Dune (1965)]]", `[Dune (1965)](${DUNE})`, "Dune (1965)"],
  ["[[Dune (1965)#Plot cast|*p*]]", `[\\*p\\*](${DUNE}#plot--cast)`, "\\*p\\*"],
  // The embedded heading of that name comes first.
  ["[[Dune (1965)#Notes]]", `[Dune (1965) > Notes](${DUNE}#notes-1)`, "Dune (1965) > Notes"],
  ["[[Dune (1965)#See this|s]]", `[s](${DUNE}#see-this)`, "s"],
  ["[[Dune (1965)#^id|b]]", `[b](${DUNE}#^id)`, "b"],
  ["[[Notes#Gone|g]]", "[g](Notes.md)", "g"],
  ["# A b\n[[#A b]]", "# A b\n[A b](#a-b)", "# A b\nA b"],
  ["[[Nowhere|shown]] [t](gone.md) ![[gone.png|20]]", "shown t gone.png", "shown t gone.png"],
  ["[[1. Nowhere]]", "1\\. Nowhere", "1\\. Nowhere"],
  ['[*d*](<Dune (1965)> "T")', `[*d*](${DUNE} "T")`, "*d*"],
  ["[c](C%23%20100%25.md)", "[c](C%23%20100%25.md)", "c"],
  ["![[a b.png|Map|200]]", "![Map](img/a%20b.png)", "![Map](img/a%20b.png)"],
  ["[![m](a%20b.png)](Notes)", "[![m](img/a%20b.png)](Notes.md)", "![m](img/a%20b.png)"],
  ["![[paper.pdf#page=3]]", "[paper.pdf > page=3](paper.pdf#page=3)", "paper.pdf > page=3"],
  ["| a |\n| - |\n| [[Notes\\|n]] |", "| a |\n| - |\n| [n](Notes.md) |", "| a |\n| - |\n| n |"],
  [
    "[w](https://example.org) `[[Notes]]`",
    "[w](https://example.org) `[[Notes]]`",
    "[w](https://example.org) `[[Notes]]`",
  ],
])("%j", async (text, asMarkdown, asText) => {
  expect(await markdownOf(text, FILES, { links: "markdown" })).toBe(asMarkdown);
  expect(await markdownOf(text, FILES, { links: "text" })).toBe(asText);
});

test("an address is relative, and means the same to Obsidian", async () => {
  const vault = await vaultOf({
    "a/From.md": "[[a/Twin]] [[Twin]] [[b/x: y]]",
    "a/Twin.md": "",
    "Twin.md": "",
    "b/x: y.md": "",
  });
  expect((await vault.render("From", { links: "markdown" })).markdown).toBe(
    "[a/Twin](./Twin.md) [Twin](../Twin.md) [b/x: y](../b/x:%20y.md)",
  );
});

test("a section's link to the rest of its note names the file", async () => {
  const vault = await vaultOf({ "a.md": "# A\n[[#B]]\n# B\n" });
  expect((await vault.render("a#A", { links: "markdown" })).markdown).toBe("# A\n[B](a.md#b)\n");
});

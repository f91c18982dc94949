import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { vaultOf } from "../support/library.js";
import { holdsFor, joined } from "../support/properties.js";
import { fence, markdownOf, rendered } from "../support/rendering.js";
import { front } from "../support/vaults.js";

const FILES = {
  "Line.md": front("k: v", "One line.\n"),
  "Two.md": "First.\n\nSecond.\n",
  "Tip.md": "> [!tip]\n> a\n>\n> b\n^tip\n",
  "List.md": "- a\n\t- b\n",
  "Book.md":
    "# Book\n## Plot\nSand.\n### Twist\nWorms.\n## Notes\nLong. ^verdict\n\n- x\n  - y ^item\n    - z\n  - w\n\n^all\n",
};

describe("an embed is replaced by", () => {
  test.each([
    ["the note without its frontmatter", "![[Line]]\n", "One line.\n"],
    ["the note, when written as a Markdown image", "![](Line.md)", "One line."],
    ["a section with those below it", "![[Book#Plot]]", "## Plot\nSand.\n### Twist\nWorms."],
    ["a block without its id", "![[Book#^verdict]]", "Long."],
    ["a list item with its children", "![[Book#^item]]", "- y\n  - z"],
    ["a whole callout", "![[Tip#^tip]]", "> [!tip]\n> a\n>\n> b"],
    ["a whole list", "![[Book#^all]]", "- x\n  - y\n    - z\n  - w"],
    ["a section of the same note", "![[#B]]\n\n# B\nb", "# B\nb\n\n# B\nb"],
  ])("%s", async (_, text, markdown) =>
    expect(await rendered(text, FILES)).toEqual({ path: "Home.md", markdown, problems: [] }),
  );
});

describe("a result stays well-formed", () => {
  test.each([
    ["between lines of a paragraph", "a\n![[List]]\nb", "a\n\n- a\n\t- b\n\nb"],
    ["after another", "![[Line]]\n![[Line]]\n", "One line.\n\nOne line.\n"],
    ["beside another", "![[Two]] ![[Two]]", "First.\n\nSecond.\n\nFirst.\n\nSecond."],
    ["within a sentence", "See ![[Line]] now", "See One line. now"],
    ["that does not fit in a sentence", "See ![[Two]] now", "See\n\nFirst.\n\nSecond.\n\nnow"],
    ["in a callout", "> [!note]\n> ![[Two]]\n", "> [!note]\n>\n> First.\n>\n> Second.\n"],
    ["in a list item", "1. ![[Two]]\n2. ![[Line]]\n3. c", "1. First.\n\n   Second.\n2. One line.\n3. c"],
    ["in a list in a quote", "> - a\n>   ![[List]]", "> - a\n>\n>   - a\n>       - b"],
    ["on a lazy line of a quote", "> a\n![[Two]]", "> a\n>\n> First.\n>\n> Second."],
    ["in a cell", "| a |\n| - |\n| ![[Two]] |", "| a |\n| - |\n| First.<br>Second. |"],
    ["in a heading", "# ![[Two]]", "# First. Second."],
  ])("%s", async (_, text, markdown) => expect(await markdownOf(text, FILES)).toBe(markdown));

  test.each([
    ["a comment", "a %%b%% c\n%%\nd\n%%\ne\n\n%% open", "a  c\ne"],
    ["open code", "```js\nx", "```js\nx\n```"],
    ["a link by label", "[a][1]\n\n[1]: https://example.org/a", "[a](<https://example.org/a>)"],
  ])("when the embedded note has %s", async (_, inner, markdown) =>
    expect(await markdownOf("![[Inner]]\n\nend", { "Inner.md": inner })).toBe(`${markdown}\n\nend`),
  );

  test("when both notes have a footnote of one label", async () => {
    const files = { "a/Inner.md": "# A\ntheirs[^1]\n# B\n[^1]: See [[#B]].\n" };
    expect(await markdownOf("mine[^1]\n\n![[Inner#A]]\n\n[^1]: Own.\n", files)).toBe(
      "mine[^1]\n\n# A\ntheirs[^1-2]\n\n[^1]: Own.\n\n[^1-2]: See [[a/Inner#B|B]].\n",
    );
  });
});

test("links in an embedded note lead where they did", async () => {
  const files = {
    "a/Inner.md": "[[Twin]] [[#H]] [[Only]] [t](../b/Only.md) ![[p.png|20]]\n# H",
    ...{ "a/Twin.md": "", "b/Twin.md": "", "b/Only.md": "", "a/p.png": "", "b/p.png": "", "b/Host.md": "![[Inner]]" },
  };
  expect((await (await vaultOf(files)).render("Host")).markdown).toBe(
    "[[a/Twin|Twin]] [[a/Inner#H|H]] [[Only]] [t](Only.md) ![[a/p.png|20]]\n# H",
  );
});

describe("all else is left as written", () => {
  const LINES = [
    "",
    "  ",
    "# é 😀",
    "* x  ",
    "\t- [[Line|l]]",
    "`![[Line]]`",
    "%% ![[Line]] %%",
    "> q ^id",
    "\\![[Line]]",
  ];
  const line = fc.tuple(fc.constantFrom(...LINES), fc.constantFrom("\n", "\r\n")).map((parts) => parts.join(""));

  test("around an embed, with any line ends and a byte-order mark", () =>
    holdsFor(
      fc.tuple(fc.constantFrom("", "\ufeff"), joined(line, "", 6), joined(line, "", 6)),
      async ([mark, a, b]) => {
        const around = (middle) => `${mark}${a}\r\n${middle}\r\n\n${b}`;
        expect(await markdownOf(around("![[Two]]"), FILES)).toBe(around("First.\r\n\r\nSecond."));
      },
    ));

  test("in code", async () => {
    const text = `\`${fence("md", fence("dataview", "LIST"))}`.replace(/\n$/, "`\n\n    ![[Line]]\n");
    expect(await rendered(text, FILES)).toMatchObject({ markdown: text, problems: [] });
  });

  test("in a section that is asked for", async () => {
    const vault = await vaultOf({ ...FILES, "a.md": "# A\r\nx\r\n# B\n![[Line]]\r\n# C\n" });
    expect((await vault.render("a#B")).markdown).toBe("# B\nOne line.\r\n");
  });
});

describe("what cannot be embedded stays, and is named", () => {
  test.each([
    ["![[Gone]]", '"Gone" leads nowhere'],
    ["![[Book#Plod]]", '"Book.md" has no heading "Plod". Did you mean "Plot"?'],
    ["![[Home]]", '"Home" would be embedded within itself'],
    ["![[#A]]", '"Home#A" would be embedded within itself'],
  ])("%s", async (embed, message) =>
    expect(await rendered(`# A\n${embed}`, FILES)).toMatchObject({
      markdown: `# A\n${embed}`,
      problems: [{ line: 2, message }],
    }),
  );

  test("a circle through another note", async () =>
    expect(await rendered("\n![[Other]]", { "Other.md": "o\n\n![[Home]]" })).toMatchObject({
      markdown: "\no\n\n![[Home]]",
      problems: [{ line: 2, message: 'in Other.md:3: "Home" would be embedded within itself' }],
    }));
});

describe("limits", () => {
  const chain = (length, times, leaf) => ({
    ...Object.fromEntries(Array.from({ length }, (_, at) => [`n${at}.md`, `![[n${at + 1}]]\n\n`.repeat(times)])),
    [`n${length}.md`]: leaf,
  });

  test.each([
    [chain(30, 1, "x"), "deeper than the limit of 20"],
    [chain(12, 10, "x"), "the limit of 10,000 embeds and queries"],
    [chain(12, 10, "word ".repeat(20_000)), "the limit of 5,000,000 added characters"],
  ])("%#", async (files, words) => {
    const { markdown, problems } = await rendered("![[n0]]", files);
    expect(problems).toEqual([{ line: 1, message: expect.stringContaining(words) }]);
    expect(markdown.length).toBeLessThan(5_001_000);
  });

  test("the marks of deep quotes count towards the size", async () => {
    const { markdown, problems } = await rendered(`${"> ".repeat(150)}![[Tall]]`, { "Tall.md": "x\n".repeat(50_000) });
    expect([markdown.length, problems.length]).toEqual([309, 1]);
  });
});

test.each([
  ["![[A]]\n\n![[A]]", "1. a\n\n<!-- -->\n\n1. a"],
  ["> 1. own\n>\n> ![[A]]\n> 2. own", "> 1. own\n>\n> <!-- -->\n>\n> 1. a\n>\n> <!-- -->\n>\n> 2. own"],
  ["- own\n\n![[A]]\n\ntext\n\n1. own", "- own\n\n1. a\n\ntext\n\n1. own"],
])("lists stay apart in %j", async (text, markdown) =>
  expect(await markdownOf(text, { "A.md": "1. a" })).toBe(markdown),
);

test.each([
  ["[^a]: one\ntwo\n\n    three\n\nafter", "[^a]: one\ntwo\n\n    three"],
  ["> [^a]: one\n> two", "[^a]: one\ntwo"],
  ["%%\n[^a]: hidden\n%%\n\n[^a]: shown", "[^a]: shown"],
])("an embed brings the whole footnote of %j", async (definition, brought) =>
  expect(await markdownOf("![[A#One]]\n", { "A.md": `# One\nx[^a]\n# Two\n${definition}` })).toBe(
    `# One\nx[^a]\n\n${brought}\n`,
  ),
);

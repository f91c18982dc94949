import { expect, test } from "vitest";
import { vaultOf } from "../../support/library.js";
import { front } from "../../support/vaults.js";

const TEXT = `# Top
owner:: Ana
**Cost:** 12
## Table
| Item | Zip | Item |
| - | - | - |
| a\\|b | 007 | 2.5 |

- Size: large
- A long sentence that happens to have: a colon
- [ ] call [due:: 2026-01-31] #home

^list
# Next`;

test("a note's headings, tables, fields and tasks", async () => {
  const note = await (await vaultOf({ "a.md": TEXT })).note("a");
  expect(note.headings.map(({ text, line, endLine }) => [text, line, endLine])).toEqual([
    ["Top", 1, 13],
    ["Table", 4, 13],
    ["Next", 14, 14],
  ]);
  expect(note.tables).toEqual([
    {
      line: 5,
      heading: "Table",
      columns: ["Item", "Zip", "Item 2"],
      rows: [{ Item: "a|b", Zip: "007", "Item 2": 2.5 }],
    },
  ]);
  expect(note.fields.map(({ heading, key, value }) => `${heading}/${key}=${value}`)).toEqual([
    "Top/owner=Ana",
    "Top/Cost=12",
    "Table/Size=large",
    "Table/due=2026-01-31",
  ]);
  expect(note.tasks).toMatchObject([{ line: 11, tags: ["home"], heading: "Table", due: "2026-01-31", done: false }]);
});

test("an id on a line of its own names the list above it", async () => {
  expect((await (await vaultOf({ "a.md": TEXT })).note("a#^list")).body.split("\n")).toEqual(
    TEXT.split("\n").slice(8, 11),
  );
});

test.each([
  [{ todo: true }, "a d e"],
  [{ done: true }, "b"],
  [{ status: ["-", "/"] }, "c d"],
  [{ due: "2026-02-01" }, "a b"],
  [{ tag: ["home"] }, "a e"],
  [{ hashtag: ["home"] }, "a e"],
])("the tasks for %j", async (options, expected) => {
  const vault = await vaultOf({
    "1.md": "- [ ] a #home 📅 2026-01-31\n- [X] b due:2026-02-01\n- [-] c\n- [/] d 📅 2026-02-02",
    "2.md": front("tags: [home]", "- [ ] e"),
  });
  expect((await vault.tasks(options)).map(({ text }) => text[0]).join(" ")).toBe(expected);
});

test.each([
  "📅\u00a02026-01-31 🔁 weekly",
  "(due:: [[2026-01-31]])",
  "due: ask Ana 📅 2026-01-31",
  "[due::[[2026-01-31]]]",
  "due: January 31st, 2026.",
  "📅 31 Jan 2026 #a",
])("the due date in %s", async (text) =>
  expect((await (await vaultOf({ "a.md": `- [ ] x ${text}` })).tasks())[0].due).toBe("2026-01-31"),
);

test("a table's row of one pipe has empty cells", async () => {
  expect((await (await vaultOf({ "a.md": "| a | b |\n| - | - |\n|" })).note("a")).tables[0].rows).toEqual([
    { a: null, b: null },
  ]);
});

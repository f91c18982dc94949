import { expect, test } from "vitest";
import { onTerminal, vori } from "../support/program.js";
import { folderOf, front } from "../support/vaults.js";

const cwd = folderOf({
  ".obsidian/app.json": '{"userIgnoreFilters":["Old/"]}',
  "Old/gone.md": "",
  "a.md": front('kind: herb\nfriend: "[[b|Nice]]"'),
  "b.md": front("kind: root"),
  "Plants.base": `
filters: file.ext == "md"
formulas:
  bold: html("<b>" + kind + "</b>")
  web: link("https://example.com", "Site")
views:
  - { type: table, name: Shown, order: [file.name, friend, nothing, formula.bold] }
  - { type: cards, name: Some cards, order: [kind] }
  - { type: table, name: Sorted out, order: [file.name], groupBy: { property: kind, direction: ASC } }
  - { type: table, name: Web, order: [formula.web], limit: 1 }
`,
});
const output = (...args) => vori(args, { cwd }).stdout;

test("a terminal shows the text of links and of html(), and names the empty columns", () => {
  expect(onTerminal("vori base Plants -q", { cwd }).split("\n").slice(0, 4)).toEqual([
    "file name  friend  bold",
    "a          Nice    herb",
    "b                  root",
    "Empty columns: nothing",
  ]);
});

test("a card has its name", () =>
  expect(onTerminal("vori base Plants --view 'Some cards'", { cwd })).toMatch(/^file name {2}kind\na +herb\n/));

test("the count says that excluded files are hidden", () =>
  expect(onTerminal("vori list", { cwd })).toContain("2 notes (Obsidian excludes 1 note; see --no-ignore)"));

test("a grouped view has its group as the last column of CSV", () =>
  expect(output("base", "Plants", "--view", "Sorted out", "--format", "csv")).toBe(
    "file name,kind\r\na,herb\r\nb,root\r\n",
  ));

test("a web link is a link in Markdown", () =>
  expect(output("base", "Plants", "--view", "Web", "--format", "md")).toContain("| [Site](https://example.com) |"));

test("--view completes the views of the base that was named", () => {
  expect(output("__complete", "base", "Plants", "--view", "so")).toBe("Some cards\nSorted out\n");
  expect(vori(["__complete", "base", cwd, "Plants", "--view=W"]).stdout).toBe("--view=Web\n");
});

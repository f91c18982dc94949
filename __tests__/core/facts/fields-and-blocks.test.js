import { expect, test } from "vitest";
import { fieldsOf } from "../../../src/core/facts/inline-fields.ts";
import { rangeOf } from "../../../src/core/facts/sections.ts";
import { documentOf, scanStructure } from "../../../src/core/markdown/scan.ts";
import { vaultOf } from "../../support/library.js";

test.each([
  ["[author:: Smith (ed.)] [src:: [site](x)] (in:: f(x) [1])", ["author=Smith (ed.)", "src=[site](x)", "in=f(x) [1]"]],
  ["[a:: [[b|c]], [[d]]][e:: :( \\] ] (see [f:: 1])", ["a=[[b|c]], [[d]]", "e=:( \\]", "f=1"]],
  ["[a:: [b:: 1]] [open:: 2", ["a=[b:: 1]"]],
  [
    "[🦷:: 2] [done?:: no] [**Big**:: 3]\n👩🏽‍💻 Work:: 4\n🇩🇪:: 5",
    ["🦷=2", "done?=no", "Big=3", "👩🏽‍💻 Work=4", "🇩🇪=5"],
  ],
  [
    "*a*:: 1\n_b_:: 2\n***c***:: 3\n**d::** 4\n~~e~~:: 5\n**f:: 6**\n__g_h__:: 7",
    ["a=1", "b=2", "c=3", "d=4", "e=5", "f=6", "g_h=7"],
  ],
  ["## Plan [due:: May]\n# Status:: open\n## **No:** field", ["due=May", "Status=open"]],
  ["| [a:: 1] | b:: [[c\\|d]] |\n| - | - |\n| `[no:: 1]` | é (e:: 2) |", ["a=1", "b=[[c|d]]", "e=2"]],
  ["**Cost:** 3 [tax:: 1]", ["Cost=3 [tax:: 1]", "tax=1"]],
  ["`[a:: 1]` [[b::c]] [::1] $[d:: 1]$", []],
])("the fields of %j", (text, fields) =>
  expect(fieldsOf(scanStructure(documentOf(text))).map(({ key, value }) => `${key}=${value}`)).toEqual(fields),
);

test.each([
  ["- a ^id\n\t- b\n\n\t  c\n- d", "^id", [1, 4]],
  ["- a\n\t- b ^id\n\t\t- c\n\t- d", "^id", [2, 3]],
  ["> 1. a\n>    more ^id\n>    - b\n> 2. c", "^id", [1, 3]],
  ["- a\n\n  ^id\n  - b\n- c", "^id", [1, 4]],
  ["text\n\n- a\n\n- b\n\t- c\n\n^id", "^id", [3, 6]],
  ["text\n\n> a\n>\n> - b\n\n^id", "^id", [3, 5]],
  ["# A {#id}\nx\n# id", "id", [1, 2]],
  ["# A\n{: #id}\nx\n# B", "id", [1, 3]],
  ['x\n\n<a id="id"></a>\n## A\ny\n## B', "id", [4, 5]],
  ['## A <a name="id"></a>\ny\n## B', "id", [1, 2]],
  ["x\n\ny\n{: #id}\n\nz", "id", [3, 4]],
  ["```\nx\n```\n{: #id}\n\nz", "id", [1, 3]],
])("in %j, #%s names the lines %j", (text, subpath, [line, endLine]) => {
  const structure = scanStructure({ ...documentOf(text), syntax: { explicitIds: true } });
  expect(rangeOf({ path: "a.md" }, structure, text.split("\n"), subpath)).toMatchObject({ line, endLine });
});

test("an id at the end of a callout names all of it, as when it is embedded", async () => {
  const vault = await vaultOf({ "a.md": "> [!tip] Hint\n>\n> Last words ^id\n\nAfter" });
  expect((await vault.note("a#^id")).body).toBe("> [!tip] Hint\n>\n> Last words ^id");
});

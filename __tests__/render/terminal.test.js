import { expect, test } from "vitest";
import { terminalLines } from "../../src/render/terminal/view.ts";
import { viewOf } from "../support/rendering.js";

const shown = async (text, width = 80) => terminalLines(await viewOf(text), { width, bold: String }).join("\n");

test.each([
  ['a <progress value="3" max="12"></progress> <progress value=".5"> b', "a 25% 50% b"],
  ['a <progress value="7" max="0"></progress><progress></progress>', "a 100%"],
  ["> [!multi-column]\n> > [!tip] A\n>\n> > [!bug] B", "┃ TIP: A\n\n┃ BUG: B"],
  ["$\\frac{a}{b}$", "\\frac{a}{b}"],
  ['a <span hidden>b</span>c\n\n<div style="display:none">\n\nd\n\n</div>\n\n<template>e</template>', "a c"],
  ['a <i style="displa&#121;:none">b</i>', "a"],
  ["- [/] a\n- [x] b", "[/] a\n☑ b"],
])("%j", async (text, lines) => expect(await shown(text)).toBe(lines));

const TABLE = "| a | b |\n| - | - |\n| Schachtelhalmextrakt | one two three four |";

test.each([
  [
    31,
    "a                     b\n────────────────────  ─────────\nSchachtelhalmextrakt  one two\n                      three\n                      four",
  ],
  [24, "a: Schachtelhalmextrakt\nb: one two three four"],
])("a table in %i columns breaks no word", async (width, lines) => expect(await shown(TABLE, width)).toBe(lines));

test("a very long word fills every line, and loses nothing", async () =>
  expect((await shown("ab".repeat(1503), 20)).split("\n")).toEqual([...Array(150).fill("ab".repeat(10)), "ababab"]));

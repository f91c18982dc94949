import { expect, test } from "vitest";
import { documentOf, scanItems } from "../../../src/core/markdown/scan.ts";

const items = (text) => scanItems(documentOf(text));

test("an item has its own lines, and those with its children", () =>
  expect(items("text\n\n1. [x] a\n   more\n\t- b\n\n\t  c\n\n2. d\n\n> * [ ] e")).toEqual([
    {
      line: 3,
      endLine: 4,
      lastLine: 7,
      parent: null,
      listLine: 3,
      marker: "1.",
      column: 0,
      textColumn: 7,
      status: "x",
    },
    { line: 5, endLine: 7, lastLine: 7, parent: 3, listLine: 3, marker: "-", column: 1, textColumn: 3, status: null },
    {
      line: 9,
      endLine: 9,
      lastLine: 9,
      parent: null,
      listLine: 3,
      marker: "2.",
      column: 0,
      textColumn: 3,
      status: null,
    },
    {
      line: 11,
      endLine: 11,
      lastLine: 11,
      parent: null,
      listLine: 11,
      marker: "*",
      column: 2,
      textColumn: 8,
      status: " ",
    },
  ]));

test("items within a comment are left out, and are nobody's parent", () =>
  expect(items("- a %%\n  - hidden %%\n    - b").map(({ line, parent }) => [line, parent])).toEqual([
    [1, null],
    [3, 1],
  ]));

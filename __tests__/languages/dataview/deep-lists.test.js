import { expect, test } from "vitest";
import { QueryContext } from "../../../src/core/select/query-context.ts";
import { markdownOf, parseQuery, runQuery } from "../../../src/languages/dataview/index.ts";
import { forPrograms } from "../../../src/languages/dataview/plain.ts";
import { askerOf } from "./ask.js";

const nested = (depth) =>
  Array.from({ length: depth }, (_, level) => `${"  ".repeat(level)}- [ ] a${level}\n`).join("");
const ask = askerOf({ "deep.md": nested(60), "flat.md": nested(3) });
const REFUSAL = /A list item is over the limit of 100,000 items/;

test("an item that doubles at each of 60 levels is refused in every form", () => {
  const result = runQuery(new QueryContext(ask.open()), parseQuery('TABLE file.lists FROM "deep"'));
  expect(() => ask('TABLE file.lists FROM "deep"')).toThrow(REFUSAL);
  expect(() => ask('LIST string(file.lists) FROM "deep"')).toThrow(REFUSAL);
  expect(() => markdownOf(result)).toThrow(REFUSAL);
  expect(() => forPrograms(result.rows[0].cells[1])).toThrow(REFUSAL);
});

test("its texts and its tasks are still given, and so is a shallow item", () => {
  expect(ask('LIST WITHOUT ID file.lists.text FROM "deep"').rows[0][0]).toHaveLength(60);
  expect(ask('TASK FROM "deep"').rows).toHaveLength(60);
  expect(ask.value("[[flat]].file.lists[0]").children[0].subtasks[0].text).toBe("a2");
});

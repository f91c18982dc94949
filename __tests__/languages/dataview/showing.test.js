import { afterEach, describe, expect, test, vi } from "vitest";
import { openGraph } from "../../../src/answers/open.ts";
import { QueryContext } from "../../../src/core/select/query-context.ts";
import { forPeople } from "../../../src/languages/dataview/plain.ts";
import dataview from "../../../src/questions/dataview.ts";
import tasks from "../../../src/questions/tasks.ts";
import { fence, markdownOf } from "../../support/rendering.js";
import { folderOf, front } from "../../support/vaults.js";
import { askerOf } from "./ask.js";

afterEach(() => vi.unstubAllEnvs());

test("a reader sees a time in the local zone, and string() keeps its own", async () => {
  vi.stubEnv("TZ", "America/Lima");
  const files = { "a.md": front("at: 2026-04-02T03:15:00+02:00", "- [ ] sow") };
  const local = "8:15 PM - April 01, 2026";
  for (const text of [
    "`= [[a]].at`",
    ...["LIST [at]", "TABLE at", "TASK GROUP BY at"].map((query) => fence("dataview", query)),
  ])
    expect(await markdownOf(text, files)).toContain(local);
  expect(await markdownOf("`= string([[a]].at)`", files)).toBe("3:15 AM - April 02, 2026");
  const { result } = askerOf(files)("= [[a]].at");
  expect(forPeople(result.rows[0].cells[0], result.settings)).toBe(local);
});

test("a list as a group's key stands apart from the members", async () =>
  expect(
    await markdownOf(fence("dataview", "LIST rows.file.name WHERE beds GROUP BY beds"), {
      "a.md": front("beds: [north, south]"),
    }),
  ).toMatch(/^- north, south: *\n {4}- a\n$/));

test.each([
  ['-"Old"', []],
  ['"Beds" AND -("Old" OR #gone)', []],
  ['-(-"Old")', [expect.stringContaining('no folder or note "Old"')]],
  ['"Beds" OR "Old"', [expect.stringContaining('no folder or note "Old"')]],
  ['-"beds"', [expect.stringContaining('try "Beds"')]],
])("the hints for FROM %s", (from, hints) =>
  expect(askerOf({ "Beds/a.md": "" })(`LIST FROM ${from}`).hints).toEqual(hints),
);

describe("Obsidian's excluded files are mentioned if they change the answer", () => {
  const FILES = {
    ".obsidian/app.json": '{"userIgnoreFilters": ["Old/"]}',
    "New.md": "- [ ] #sow",
    "Old/a.md": "- [x] #sow",
  };
  const mentions = async (question, options, argument) => {
    const context = new QueryContext(openGraph(folderOf(FILES)));
    await question.ask(context, options, argument);
    return context.notices.list().some((notice) => notice.includes("--no-ignore"));
  };

  test.each([
    ["LIST FROM #sow", {}, true],
    ["LIST length(rows) GROUP BY true", {}, true],
    ["LIST FROM #sow", { noIgnore: true }, false],
    ["LIST FROM #sow", { exclude: ["Old"] }, false],
    ["LIST FROM #sow LIMIT 1", {}, false],
    ["TASK WHERE !completed", {}, false],
  ])("%s %j", async (query, options, isMentioned) =>
    expect(await mentions(dataview, options, query)).toBe(isMentioned),
  );

  test.each([
    ["done", true],
    ["not done", false],
  ])("tasks: %s", async (query, isMentioned) => expect(await mentions(tasks, { query: [query] })).toBe(isMentioned));
});

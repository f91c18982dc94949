import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { stripFields } from "../../../src/core/facts/task/syntax.ts";
import { vaultOf } from "../../support/library.js";
import { json } from "../../support/program.js";
import { holdsFor } from "../../support/properties.js";
import { boxes, NOW, settings, tasksIn } from "../../support/tasks.js";
import { folderOf } from "../../support/vaults.js";

const loosely = async (text) => (await tasksIn({ "a.md": boxes(text) }))[0];
const strictly = async (text, data = {}) =>
  (await tasksIn({ "a.md": boxes(text), ...settings(data) }, { query: "" }))[0];

const EMOJI =
  "Sow #veg 🆔 a-1 ⛔ b, c_2 ⏫ 🔁 Every Monday when done 🏁 delete ➕ 2026-01-01 🛫 2026-01-02 ⏳ 2026-01-03 " +
  "📅 2026-01-04 ❌ 2026-01-05 ✅ 2026-01-06 ^block";
const DATAVIEW =
  "Sow #veg [id:: a-1] [dependsOn:: b, c_2] (priority:: high), [repeat:: Every Monday when done] " +
  "[onCompletion:: delete] [created:: 2026-01-01] [start::2026-01-02] [ scheduled:: 2026-01-03 ] [due:: 2026-01-04] " +
  "[cancelled:: 2026-01-05] [completion:: 2026-01-06]";
const EVERY_FIELD = {
  description: "Sow #veg",
  tags: ["veg"],
  taskId: "a-1",
  dependsOn: ["b", "c_2"],
  priority: "high",
  recurrence: "every week on Monday when done",
  created: "2026-01-01",
  start: "2026-01-02",
  scheduled: "2026-01-03",
  due: "2026-01-04",
  cancelled: "2026-01-05",
  completed: "2026-01-06",
  urgency: 23,
};

test("every field is read in both formats, with and without a query", async () => {
  const all = [loosely(EMOJI), loosely(DATAVIEW), strictly(EMOJI), strictly(DATAVIEW, { taskFormat: "dataview" })];
  for (const task of await Promise.all(all)) expect(task).toMatchObject(EVERY_FIELD);
});

describe("without a query", () => {
  test.each([
    ["a 📆 2026-01-02", { due: "2026-01-02" }],
    ["a 🗓 2026-01-02", { due: "2026-01-02" }],
    ["a 🗓️2026-01-02", { due: "2026-01-02" }],
    ["a 📅 2026-01-02⏫", { due: "2026-01-02", priority: "high" }],
    ["a 📆 2026-01-02✅ 2026-01-03#tag", { due: "2026-01-02", completed: "2026-01-03" }],
    ["a 📅 2026-01-02[priority:: low]", { due: "2026-01-02", priority: "low" }],
    ["a ⏳ 3 May 2026, then 🔺 more", { scheduled: "2026-05-03", priority: "highest" }],
    ["a start:: [[2026-01-02]] b", { start: "2026-01-02" }],
    ["⛔ do not enter", { dependsOn: [], description: "⛔ do not enter" }],
    ["a 📅 2026-02-30", { due: null }],
  ])("%s", async (text, fields) => expect(await loosely(text)).toMatchObject(fields));

  test("only what was meant for a date is a problem", async () => {
    const text = boxes("a 📅 {{date}}", "a 📅 <% tp.date.now() %>", "a [due:: [[{{date}}]]]", "🗓️ Plan", "a 📆 soon");
    const findings = await (await vaultOf({ "a.md": text })).check({ rule: "date" });
    expect(findings.map(({ line }) => line)).toEqual([5]);
  });

  test("the vault's statuses give the type, and its other settings do not apply", async () => {
    const statusSettings = {
      customStatuses: [
        { symbol: "w", name: "Waiting", type: "ON_HOLD" },
        { symbol: "w", name: "Won", type: "DONE" },
      ],
    };
    const files = { "a.md": "- [w] a\n- [x] b\n- [X] c\n- [/] d", ...settings({ statusSettings, globalFilter: "#t" }) };
    expect((await tasksIn(files)).map(({ type, done }) => [type, done])).toEqual([
      ["ON_HOLD", false],
      ["DONE", true],
      ["TODO", true],
      ["TODO", false],
    ]);
  });

  test("a parent is any list item, and priorities sort by rank", async () => {
    const files = { "a.md": "- plan\n  - [ ] a 🔽\n    - [ ] b 🔺\n- [ ] c\n- [ ] d 🔼" };
    const tasks = await tasksIn(files, { sort: "priority" });
    expect(tasks.map(({ description, parent }) => `${description}${parent}`)).toEqual(["b2", "dnull", "cnull", "a1"]);
  });

  test("show and SQL have the same fields", () => {
    const root = folderOf({ "a.md": boxes(EMOJI) });
    const { tags, dependsOn, ...columns } = EVERY_FIELD;
    expect(json(["show", root, "a", "--now", NOW]).tasks).toMatchObject([EVERY_FIELD]);
    expect(json(["sql", root, "select * from tasks", "--now", NOW])).toMatchObject([
      { ...columns, dependsOn: '["b","c_2"]' },
    ]);
    expect(json(["sql", root, "select urgency from tasks", "--now", "2025-01-01"])).toEqual([{ urgency: 5.4 }]);
  });
});

describe("with a query", () => {
  test.each([
    ["a 📅 2026-01-02 at noon", { due: null, description: "a 📅 2026-01-02 at noon" }],
    ["a 📅\u00a02026-01-02", { due: null }],
    ["a 📅 2026-1-2", { due: null }],
    ["a [due:: 2026-01-02]", { due: null }],
    ["a 📅 2026-01-02 #x 🔼 #y", { due: "2026-01-02", description: "a #x #y" }],
    ["a 📅 2026-01-02 📅 2026-01-03", { due: "2026-01-02" }],
    ["a 🔁 every other week", { recurrence: null, description: "a" }],
    ["a #12 `b #c` d#e #f.g", { tags: ["12", "c`", "f"] }],
  ])("%s", async (text, fields) => expect(await strictly(text)).toMatchObject(fields));

  test.each(["a [Due:: 2026-01-02]", "a due:: 2026-01-02", "a [due:: 2026-01-02)", "a 📅 2026-01-02"])(
    "%s has no date in the Dataview format",
    async (text) =>
      expect(await strictly(text, { taskFormat: "dataview" })).toMatchObject({ due: null, description: text }),
  );

  test.each([
    ["a", 1.95],
    ["a ⏬", -1.8],
    ["a 🔽 📅 2026-04-15", 8.8],
    ["a 🔽 📅 2026-04-08", 12],
    ["a 🔽 📅 2027-01-01", 2.4],
    ["a 🔽 ⏳ 2026-04-15 🛫 2026-04-16", 2],
    ["a 🔽 ⏳ 2026-04-16 🛫 2026-04-15", 0],
  ])("the urgency of %s is %d", async (text, urgency) => expect((await strictly(text)).urgency).toBe(urgency));

  test("some checkboxes are no tasks, and a quoted heading is no heading", async () => {
    const text = "# Top\n- - [ ] a\n- [ ]\n\n%%\n- [ ] b\n%%\n\n> # Quoted\n> 1) [ ] c\n";
    expect(await tasksIn({ "a.md": text }, { query: "" })).toMatchObject([{ description: "c", heading: "Top" }]);
  });

  test("a note's name schedules its undated tasks", async () => {
    const names = ["d/2026-01-02 x", "d/x20260103", "d/e/Jan 4, 2026", "d/x Jan 5, 2026", "dd/2026-01-06"];
    const files = {
      ...Object.fromEntries(names.map((name) => [`${name}.md`, boxes("a")])),
      "d/2026-01-07.md": boxes("a 🛫 2026-01-01"),
      ...settings({
        useFilenameAsScheduledDate: true,
        filenameAsScheduledDateFormat: "MMM D, YYYY",
        filenameAsDateFolders: ["d"],
      }),
    };
    const tasks = await tasksIn(files, { query: "has scheduled date\nsort by scheduled" });
    expect(tasks.map(({ scheduled }) => scheduled)).toEqual(["2026-01-02", "2026-01-03", "2026-01-04"]);
  });
});

test("fields and tags may end a line in any order", () => {
  const parts = ["⏫", "📅 2026-01-02", "🔁 every day", "🆔 a", "⛔ b,c", "🏁 keep", "#one", "#two/🏢"];
  return holdsFor(fc.shuffledSubarray(parts), (chosen) => {
    const { description, read, hidden } = stripFields(["Sow", ...chosen].join(" "), ["emoji"]);
    const tags = chosen.filter((part) => part.startsWith("#"));
    expect([description, read.length, hidden]).toEqual([["Sow", ...tags].join(" "), chosen.length - tags.length, []]);
  });
});

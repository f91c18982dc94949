import { expect, test } from "vitest";
import { fence, rendered } from "../../support/rendering.js";
import { found, tasksIn } from "../../support/tasks.js";
import { front } from "../../support/vaults.js";

const FILES = {
  "Work/a.md": front(
    "Owner: Ada\ntags: job",
    "# Plan\n\n- [ ] sow #seed 🆔 s 📅 2026-04-10\n\t- remark\n\t\t- [ ] weed [[b|B]] ⛔ s ⏫\n- [x] dig 📅 2026-04-20\n",
  ),
  "b.md": "* [/] rake 📅 2026-02-30\n",
};
const find = (query) => found(FILES, query, { this: "a" });
const groupsBy = async (code) =>
  (await tasksIn(FILES, { query: `group by function ${code}` })).map(
    ({ groups, description }) => `${groups}: ${description.split(" ")[0]}`,
  );

test.each([
  ["task.isDone", "dig"],
  ['task.status.type === "IN_PROGRESS" && task.status.nextSymbol === "x"', "rake"],
  ['task.descriptionWithoutTags === "sow" && task.tags[0] === "#seed"', "sow"],
  ['task.priorityName === "High" && task.lineNumber === 8', "weed"],
  ["task.due.moment?.isAfter(moment()) ?? false", "dig"],
  ["task.due.moment?.isValid() === false", "rake"],
  ["task.isBlocked(query.allTasks)", "weed"],
  ["task.isBlocking(query.allTasks)", "sow"],
  ['task.parent?.description === "remark" && task.findClosestParentTask().id === "s"', "weed"],
  ['task.outlinks.some((link) => link.linksTo("b") && link.markdown === "[[b|B]]")', "weed"],
  ['task.listMarker === "*" && !task.hasHeading && task.file.folder === "/"', "rake"],
  ['task.file.property("OWNER") !== query.file.property("owner")', "rake"],
  ['task.isDone && task.file.tags.join() === "#job,#seed"', "dig"],
  ["const { isDone } = task; return isDone", "dig"],
])("filter by function %s", async (code, wanted) => expect(await find(`filter by function ${code}`)).toBe(wanted));

test.each([
  ["task.description", "dig rake sow weed"],
  ["reverse task.lineNumber", "dig weed sow rake"],
  ["task.isDone", "dig rake sow weed"],
  ["task.due", "rake sow dig weed"],
  ["task.due.moment", "rake sow dig weed"],
  ["task.isDone ? null : task.due", "dig rake sow weed"],
])("sort by function %s", async (code, wanted) => expect(await find(`sort by function ${code}`)).toBe(wanted));

test.each([
  ["task.due.category.groupText", ["Invalid date: rake", "Overdue: sow", "Future: dig", "Undated: weed"]],
  ["task.tags", [": rake", ": weed", ": dig", "#seed: sow"]],
  ["reverse task.isDone ? 1 / 4 : 2", ["2: rake", "2: sow", "2: weed", "0.25000: dig"]],
])("group by function %s", async (code, wanted) => expect((await groupsBy(code)).sort()).toEqual(wanted.toSorted()));

test("groups are sorted before their numbers are taken out", async () =>
  expect(await groupsBy('"%%" + (20 - task.lineNumber) + "%% " + task.priorityName')).toEqual([
    "Normal: dig",
    "High: weed",
    "Normal: sow",
    "Normal: rake",
  ]));

test("a group's error is its name", async () =>
  expect(await groupsBy("task.heading.length")).toContainEqual(expect.stringMatching(/^Error: .*: rake$/)));

test("each filter sees all tasks before the next, also within OR", async () => {
  const count = "filter by function query.searchCache.n = (query.searchCache.n ?? 0) + 1; return false;";
  expect(await find(`(done) OR (${count})\nfilter by function query.searchCache.n === 4`)).toBe("dig");
});

test("a placeholder may be JavaScript", async () =>
  expect(await find("{{query.file.property('absent') ?? 'done'}}")).toBe("dig"));

test.each([
  ["not done\nfilter by function task.id", /line 2 .* must give true or false, and gave a text/],
  ["filter by function task.heading.length > 0", /TypeError/],
  ["description includes nothing\ngroup by function (", /line 2 .* does not parse/],
  ["sort by function task.tags", /gave a list/],
  ["sort by function task.id || 1", /both/],
  ["{{query.file.property('absent') ?? null}}", /gave null/],
  ["filter by function", /nearest instruction is "filter by function task/],
])("%j is refused", (query, message) => expect(find(query)).rejects.toThrow(message));

test("with scripts turned off, the block stays as written and says why", async () => {
  const block = fence("tasks", "filter by function true");
  expect(await rendered(block, FILES, { noScripts: true })).toMatchObject({
    markdown: block,
    problems: [{ message: expect.stringContaining("needs JavaScript") }],
  });
});

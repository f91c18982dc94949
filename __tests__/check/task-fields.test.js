import { expect, test } from "vitest";
import { vaultOf } from "../support/library.js";
import { boxes, settings } from "../support/tasks.js";

async function messagesFor(text, files = settings({})) {
  const vault = await vaultOf({ "a.md": boxes(text), ...files });
  return (await vault.check({ rule: "task-field" })).map(({ message }) => message);
}

test.each([
  ["a 📅 2026-01-02 09:30", '"📅 2026-01-02": other text follows'],
  ["a ⏫ 📅 2026-01-02.", '"⏫ 📅 2026-01-02": other text follows'],
  ["a [due:: 2026-01-02]", "it is set to the emoji format"],
  ["a ⏳ 2026-02-30", "no such date"],
  ["a 🔁 every other week", "does not recur"],
  ["a 📅 2026-01-02 📅 2026-01-03", '"📅 2026-01-03": the task has that field already'],
  ["a 📅 2026-1-2", 'write it as "📅 YYYY-MM-DD"'],
  ["a 🛫 [[2026-01-02]]", "the start date"],
  ["a 📅\u00a02026-01-02", "the due date"],
])("%s", async (text, part) => expect(await messagesFor(text)).toEqual([expect.stringContaining(part)]));

test.each([
  ["a 📅 2026-01-02", "it is set to the Dataview format"],
  ["a [due:: 2026-01-02] [owner:: me]", "other text follows"],
  ["a [priority:: High]", "spells the key or the value otherwise"],
  ["a [done:: 2026-01-02]", "spells the key or the value otherwise"],
  ["a [Due:: 2026-01-02]", '"[due:: YYYY-MM-DD]"'],
])("%s in the Dataview format", async (text, part) =>
  expect(await messagesFor(text, settings({ taskFormat: "dataview" }))).toEqual([expect.stringContaining(part)]),
);

test.each([
  "a ⏫ #tag 🔁 every week 📅 2026-01-02 ^id",
  "a [due:: 2026-01-02] 📅 2026-01-02",
  "type `📅 2026-01-02` there",
  "⛔ do not enter, ✅ 3 times",
  "a 📅 {{date}}",
  "a ⏫ <% tp.file.cursor() %>",
  "rent due: 2026-01-02",
])("%s is fine", async (text) => expect(await messagesFor(text)).toEqual([]));

test("only the plugin's tasks are checked", async () => {
  expect(await messagesFor("a 📅 2026-01-02 b", {})).toEqual([]);
  expect(await messagesFor("a 📅 2026-01-02 b", settings({ globalFilter: "#task" }))).toEqual([]);
});

import fc from "fast-check";
import { expect, test } from "vitest";
import { readRange } from "../../../src/core/facts/date-range.ts";
import { isoDay } from "../../../src/core/facts/dates.ts";
import { vaultOf } from "../../support/library.js";
import { holdsFor } from "../../support/properties.js";
import { boxes, found, NOW } from "../../support/tasks.js";

const FILES = {
  "Top.md": [
    "- [ ] a Call (Ana) #home/phone ⏫ 📅 2026-04-14 🆔 call",
    "  - [/] b 🛫 2026-04-20 ⛔ call",
    "- [x] c 🆔 over ✅ 2026-04-15",
  ].join("\n"),
  "Work/Deep/Plan.md": [
    "# Spring",
    "> - [ ] d #Job 🔁 every Monday ⏳ 2026-04-15 📅 2026-05-01 ⛔ over",
    "",
    "- [-] e 🔽 ➕ 2026-01-01 ❌ 2026-04-01",
    "- [?] f 📅 2026-02-30",
  ].join("\n"),
};

test.each([
  ["done", "c e"],
  ["NOT DONE", "a b d f"],
  ["status.type is in_progress", "b"],
  ["status.type is not TODO", "b c e"],
  ["status.name includes unknown", "f"],
  ["priority is above none", "a"],
  ["priority below medium", "b c d e f"],
  ["priority is not none", "a e"],
  ["is recurring", "d"],
  ["recurrence includes week on monday", "d"],
  ["is blocked", "b"],
  ["is blocking", "a"],
  ["has depends on", "b d"],
  ["id regex matches /^o/", "c"],
  ["exclude sub-items", "a c d e f"],
  ["no tags", "b c e f"],
  ["tags include job", "d"],
  ["tags do not include #home", "b c d e f"],
  ["tag regex matches /^#home$/", ""],
  ["description includes CALL (ana", "a"],
  ["description regex matches /^[a-c]/g", "a b c"],
  ["heading does not include spring", "a b c"],
  ["path regex matches /^Work/Deep/", "d e f"],
  ["root regex matches /^.$/", "a b c"],
  ["folder includes deep/", "d e f"],
  ["filename includes top.md", "a b c"],
  ["has due date", "a d f"],
  ["due date is invalid", "f"],
  ["no happens date", "c e"],
  ["due before today", "a"],
  ["due on or after yesterday", "a d"],
  ["due after this month", "d"],
  ["due in or before 2026-Q2", "a d"],
  ["due in 16 days", "d"],
  ["due one day ago", "a"],
  ["starts before today", "a c d e f"],
  ["happens today", "d"],
  ["done today", "c"],
  ["created 2026", "e"],
  ["cancelled 2026-04-02 2026-03-30", "e"],
  ["(done) OR (has tags) AND (is recurring)", "c d e"],
  ["(has id) AND (done) XOR (has tags)", "a c"],
  ["NOT ((done) OR (has tags))", "b f"],
  ["(done)AND NOT(has id)", "e"],
  ["[description includes (Ana)] OR [is blocked]", "a b"],
  ['"has id" OR NOT "not done"', "a c e"],
  ["{ {has id} OR {is blocked} } AND {not done}", "a b"],
  ["(has id) \\\n  AND (done)\n# has tags", "c"],
  ["due today OR (done yesterday)", "a"],
])("%s", async (query, expected) => expect(await found(FILES, query, { sort: "description" })).toBe(expected));

test("a task is blocked by one that the other options leave out", async () =>
  expect(await found({ "a.md": boxes("a ⛔ b"), "b.md": boxes("b 🆔 b") }, "is blocked", { include: "a.md" })).toBe(
    "a",
  ));

test.each([
  ["tomorrow", "2026-04-16"],
  ["monday", "2026-04-13"],
  ["next friday", "2026-04-24"],
  ["two weeks ago", "2026-04-01"],
  ["3/5/2026", "2026-03-05"],
  ["this week", "2026-04-13 2026-04-19"],
  ["last quarter", "2026-01-01 2026-03-31"],
  ["next month", "2026-05-01 2026-05-31"],
  ["2026-W01", "2025-12-29 2026-01-04"],
  ["2028-02", "2028-02-01 2028-02-29"],
  ["this weekend", "2026-04-13 2026-04-19 !"],
  ["Next Week", "2026-04-22 !"],
  ["2026-04-01 to 2026-04-09", "2026-04-01 !"],
  ["date before today", "2026-04-15 !"],
  ["2026-02-30", undefined],
  ["2027-W53", undefined],
])("the range of %s is %s", (text, expected) => {
  const range = readRange("", text, new Date(`${NOW}T12:00`).getTime());
  const days = range && [...new Set([range.first, range.last])].map(isoDay).join(" ");
  expect(range?.isSurprising ? `${days} !` : days).toBe(expected);
});

test("a combination of filters follows Boolean logic", async () => {
  const words = ["", "p", "q", "pq", "r", "pr", "qr", "pqr"];
  const vault = await vaultOf({ "a.md": boxes(...words.map((word) => `x${word}`)) });
  const operators = { AND: (a, b) => a && b, OR: (a, b) => a || b, XOR: (a, b) => a !== b };
  const { tree } = fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4 },
      fc.constantFrom(..."pqr").map((letter) => [`description includes ${letter}`, (word) => word.includes(letter)]),
      tie("tree").map(([text, passes]) => [`NOT (${text})`, (word) => !passes(word)]),
      fc
        .tuple(tie("tree"), fc.constantFrom("AND", "OR", "XOR"), tie("tree"))
        .map(([[a, left], name, [b, right]]) => [
          `(${a}) ${name} (${b})`,
          (word) => operators[name](left(word), right(word)),
        ]),
    ),
  }));
  await holdsFor(tree, async ([query, passes]) =>
    expect((await vault.tasks({ query })).map(({ text }) => text.slice(1))).toEqual(words.filter(passes)),
  );
});

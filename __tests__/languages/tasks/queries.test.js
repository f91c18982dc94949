import { describe, expect, test } from "vitest";
import { instantOf, openGraph } from "../../../src/answers/open.ts";
import { QueryContext } from "../../../src/core/select/query-context.ts";
import { parseTaskQuery, runTaskQuery, taskResultAsMarkdown } from "../../../src/languages/tasks/index.ts";
import { boxes, found, NOW, settings, tasksIn } from "../../support/tasks.js";
import { folderOf, front } from "../../support/vaults.js";

const FILES = {
  "My_plans/n10.md": "# Spring\n- [ ] a #y #x 📅 2026-04-20\n- [x] b 🔺 📅 2026-04-01\n- [/] c #z 🔽",
  "My_plans/n9.md": boxes("d 📅 2026-02-30", "e ⏫ 🔁 every day 🛫 2026-04-02", "f"),
};

function parsed(files, source) {
  const context = new QueryContext(openGraph(folderOf(files)), { now: instantOf(NOW) });
  return { context, query: parseTaskQuery(context, source) };
}

test.each([
  ["", "c a e d f b"],
  ["sort by due", "d b a c e f"],
  ["sort by due reverse", "c e f a b d"],
  ["sort by due date reverse", "d b a c e f"],
  ["sort by happens", "b e a c d f"],
  ["sort by priority", "b e a d f c"],
  ["sort by status reverse\nsort by description", "b a c d e f"],
  ["sort by path", "e d f c a b"],
  ["sort by recurring", "e c a d f b"],
  ["sort by tag", "a c e d f b"],
  ["sort by tag reverse 2", "e d f b c a"],
  ["limit 1\nlimit to 3 tasks", "c a e"],
  ["limit groups 1", "c a e d f b"],
  ["group by filename\nlimit groups to 2 tasks", "e d c a"],
])("the order of %j", async (query, expected) => expect(await found(FILES, query)).toBe(expected));

test("descriptions sort as they are seen", async () =>
  expect(await found({ "a.md": boxes("[[a|d]]", "**c**", "b10", "b9", "==e==") }, "sort by description")).toBe(
    "b9 b10 **c** [[a|d]] ==e==",
  ));

test("a random order holds for a day", async () => {
  const order = (now) => found({ "a.md": boxes(..."abcdefghij") }, "sort by random", { now });
  expect(await order("2026-04-15T08:00")).toBe(await order("2026-04-15T20:00"));
  expect(await order("2026-04-15")).not.toBe(await order("2026-04-16"));
});

test("other options choose tasks before the query's limit", async () =>
  expect(await found(FILES, "limit 1", { include: "My_plans/n9.md" })).toBe("e"));

test.each([
  ["group by due", "Invalid due date|2026-04-01 Wednesday|2026-04-20 Monday|No due date"],
  ["group by status.type reverse", "DONE|TODO|IN_PROGRESS"],
  ["group by priority", "Highest priority|High priority|Normal priority|Low priority"],
  ["group by urgency", "21.00|8.46|6.00|1.95|0.00"],
  ["group by path", "My\\_plans/n9|My\\_plans/n10"],
  ["group by backlink", "[[n9]]|[[n10#Spring|n10 > Spring]]"],
  ["group by tags", "(No tags)|#x|#y|#z"],
  ["group by recurrence", "every day|None"],
  ["group by status\nview columns by heading", "(No heading),Todo|Spring,Done|Spring,Todo"],
  ["view columns by heading\nview list", ""],
])("the groups of %j", async (query, expected) => {
  const names = (await tasksIn(FILES, { query })).map(({ groups }) => groups.join());
  expect([...new Set(names)].join("|")).toBe(expected);
});

describe("settings, presets and placeholders", () => {
  const files = {
    "x/a.md": front("Word: two\nrules: |\n  done\n  limit 5", boxes("one #t", "two #t", "three #tt", "four")),
    "x/b.md": front("TQ_extra_instructions: ignore global query", "- [x] five #t"),
    "old.md": boxes("six #t"),
  };
  const own = settings({
    globalFilter: "#t",
    globalQuery: "path does not include old\nsort by description",
    presets: { open: "not done", short: "preset open\nlimit 2", loop: "preset loop" },
  });

  test.each([
    ["", "x/a", "five one three two"],
    ["ignore global query\nfilename includes old", "x/a", "six"],
    ["filename includes old", "x/b", "six"],
    ["has tags", "x/a", "three"],
    ["description regex matches /^one$/", "x/a", "one"],
    ["preset short", "x/a", "one three"],
    ["NOT ({{preset.open}})", "x/a", "five"],
    ["path includes {{ query.file.path }} {{! this note }}", "x/b", "five"],
    ["description includes {{query.file.property('word')}}", "x/a", "two"],
    ['{{query.file.property("rules")}}', "x/a", "five"],
  ])("%j in %s", async (query, note, expected) =>
    expect(await found({ ...files, ...own }, query, { this: note })).toBe(expected),
  );

  test("the built-in presets last until the vault has its own", async () => {
    expect(await found(files, "preset this_file\npreset hide_everything", { this: "old" })).toBe("six");
    await expect(found({ ...files, ...own }, "preset this_file")).rejects.toThrow('no preset "this_file"');
  });

  test("presets that never end are refused", async () => {
    await expect(found(own, "preset loop")).rejects.toThrow("uses itself");
    const presets = Object.fromEntries([..."0123456789"].map((n) => [n, `preset ${Number(n) + 1}\n`.repeat(20)]));
    await expect(found(settings({ presets: { ...presets, 10: "done" } }), "preset 0")).rejects.toThrow("too long");
  });

  test("a fault in the global query is placed there", () =>
    expect(found(settings({ globalQuery: "done\nnonsense" }), "")).rejects.toThrow("line 2 of the global query"));
});

test.each([
  ["done\n\nnot  done", /^line 3 of the query: .* nearest instruction is "not done"/],
  ["group by due date", /is "group by due"/],
  ["heading contains Plans", /is "heading includes Plans"/],
  ["start before today", /is "starts before today"/],
  ["hide colour", /not understood/],
  ["path includes {{query.file.path}}", /--this/],
  ["path includes {{query.file.fileName}}", /"query.file.filename"/],
  ["due someday", /"someday" is not a date/],
  ["due <% tp.date.now() %>", /template/],
  ["priority is urgent", /no priority/],
  ["status.type is OPEN", /no status type/],
  ["path regex matches a", /between slashes/],
  ["path regex matches /(a+)+/", /never finish/],
  ["(done) XOR NOT (has id)", /XOR NOT/],
  ["(done) OR [has id]", /one kind/],
  ["(has id) or (done)", /capitals/],
  ["(path includes (a)) OR (done)", /pair up/],
])("%j is refused", (query, message) => expect(found(FILES, query)).rejects.toThrow(message));

test("a line that is not read as it looks gets a remark", () =>
  expect(parsed({}, "due today\nsort by due desc\n(due today) or (done tomorrow)").query.warnings).toEqual([
    'The Tasks plugin reads "sort by due desc" as: sort by due.',
    'The Tasks plugin reads "(due today) or (done tomorrow)" as: due date is from 2026-04-15 (Wednesday) to 2026-04-16 (Thursday).',
  ]));

test("the explanation says where each line comes from and how it was read", () => {
  const files = settings({ globalFilter: "#t", globalQuery: "limit 9", presets: { now: "starts before tomorrow" } });
  expect(parsed(files, "explain\npreset now\n(has id) OR (has tags) OR NOT (due today)").query.explanation).toEqual([
    'Only items that hold the global filter "#t" are tasks.',
    "From the global query:",
    "  limit 9 =>",
    "    at most 9 in all",
    "From the query:",
    "  preset now =>",
    "    starts before tomorrow =>",
    "      start date is before 2026-04-16 (Thursday), or there is no start date",
    "  (has id) OR (has tags) OR NOT (due today) =>",
    "    OR (at least one of):",
    "      has id",
    "      has tags",
    "      NOT:",
    "        due today =>",
    "          due date is on 2026-04-15 (Wednesday)",
  ]);
});

describe("as Markdown", () => {
  const files = {
    "p/Trip.md": "# Pack\n- [ ] #t Bag #home 📅 2026-04-20 ⏫\n  - note\n    - [x] #t Socks\n  - [ ] #t Hat\n",
    ...settings({ globalFilter: "#t", removeGlobalFilter: true }),
  };
  const link = "([[p/Trip#Pack|Trip > Pack]])";

  test.each([
    ["limit 1", `- [ ] Bag #home ⏫ 📅 2026-04-20 ${link}\n\n1 of 3 tasks`],
    ["has tags\nshort mode\nhide tags\nhide priority\nhide backlinks\nhide task count", "- [ ] Bag 📅"],
    [
      "not done\nshow tree\nhide nested backlink\nhide due date",
      `- [ ] Bag #home ⏫ ${link}\n    - note\n        - [x] Socks\n    - [ ] Hat\n\n2 tasks`,
    ],
    [
      "no tags\ngroup by root\ngroup by status\nshow group count\nshow urgency\nhide backlink",
      "#### p/\n\n##### Done (1 task)\n\n- [x] Socks (urgency 1.95)\n\n" +
        "##### Todo (1 task)\n\n- [ ] Hat (urgency 1.95)\n\n2 tasks",
    ],
  ])("%j", (source, expected) => {
    const { context, query } = parsed(files, source);
    expect(taskResultAsMarkdown(runTaskQuery(context, query))).toBe(expected);
  });
});

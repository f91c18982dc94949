import { afterEach, describe, expect, test, vi } from "vitest";
import { openGraph } from "../../../src/answers/open.ts";
import { dateInName, isoDay, parseDate } from "../../../src/core/facts/dates.ts";
import { QueryContext } from "../../../src/core/select/query-context.ts";
import { recentAmong } from "../../../src/core/select/recent.ts";
import { vaultOf } from "../../support/library.js";
import { folderOf, front } from "../../support/vaults.js";

const dayOf = (date) => (typeof date === "string" ? date : isoDay(date.day));
afterEach(() => vi.unstubAllEnvs());

describe.each(["UTC", "America/Los_Angeles", "Pacific/Kiritimati", "America/Havana"])("in %s", (zone) => {
  // biome-ignore format: a list to read across
  test.each([
    "2026-03-01", "2026-03-01T23:30", "2026-03-01 00:30:15", "2026/03/01", "2026.3.1", "20260301", 20260301, "[[2026-03-01]]",
    "1 March 2026", "March 1st, 2026", "Sun, 01 Mar 2026", "01.03.2026",
  ])("%s is the first of March", (value) => {
    vi.stubEnv("TZ", zone);
    expect(dayOf(parseDate(value))).toBe("2026-03-01");
  });

  test("the last days are calendar days across a change of the clocks", () => {
    vi.stubEnv("TZ", zone);
    const days = ["06", "07", "08", "09", "10"];
    const graph = openGraph(
      folderOf(Object.fromEntries(days.map((day) => [`${day}.md`, front(`date: 2026-03-${day}`)]))),
    );
    const recent = recentAmong(
      new QueryContext(graph, { now: new Date(2026, 2, 9, 0, 10).getTime() }),
      graph.vault.notes,
      ["date"],
      {
        days: 3,
      },
    );
    expect([...recent.keys()].map(({ name }) => name)).toEqual(["09", "08", "07"]);
  });
});

test("a time with an offset falls on the local day", () => {
  vi.stubEnv("TZ", "America/Los_Angeles");
  expect(dayOf(parseDate("2026-03-01T02:00:00+01:00"))).toBe("2026-02-28");
  expect(dayOf(parseDate("20260301T020000+0100"))).toBe("2026-02-28");
});

test.each([
  ["25/03/2026", "2026-03-25"],
  ["03/25/2026", "2026-03-25"],
  ["03/04/2026", "ambiguous"],
  ["2026-02-30", "no date"],
  ["2026-03-01T25:00", "no date"],
  ["2026-03-01T14", "2026-03-01"],
  ["version 2", "no date"],
])("%s is %s", (value, day) => expect(dayOf(parseDate(value))).toBe(day));

test.each([
  "Standup 2026-03-01 (2)",
  "202603011430 Idea",
  "Week 9 2026-03-01",
  "Q3 review 2026_03_01",
  "v1.2.2026-03-01",
  "Part 2 March 1, 2026",
  "日記 2026年3月1日",
  "Sun, 01 Mar 2026",
  "1st of March 2026",
  "1-Mar-2026 call",
  "Mar. 1, 2026",
  "01.03.2026",
  "2026.3.1",
])("the date in the name %s", (name) => expect(dayOf(dateInName(name))).toBe("2026-03-01"));

test.each([
  ["DD-MM-YYYY", "Days/01-03-2026.md"],
  ["YYYY/MMMM/DD ddd", "Days/2026/March/01 Sun.md"],
  ["[Day] YY.MM.DD", "Day 26.03.01.md"],
  ["", "Log/2026/03/01.md"],
])("the daily-note format %j dates %s", async (format, path) => {
  const vault = await vaultOf({
    ".obsidian/daily-notes.json": JSON.stringify({ format }),
    [path]: "",
    "Top 10.md": "",
  });
  expect(await vault.recent({ now: "2026-03-01", days: 1 })).toMatchObject([{ path }]);
  expect(await vault.check()).toEqual([]);
});

test("the first source that dates a note is used, and a template's placeholder is no date", async () => {
  const vault = await vaultOf({
    "2026-03-02.md": front("created: 2020-01-01"),
    "2026-03-03.md": front("created:"),
    "a.md": front("created: 2026-03-01T09:00"),
    "template.md": front("date: {{date}}"),
  });
  const names = async (options) => (await vault.recent({ now: "2026-03-04", ...options })).map(({ name }) => name);
  expect(await names()).toEqual(["2026-03-03", "a"]);
  expect(await names({ by: "name,created" })).toEqual(["2026-03-03", "2026-03-02", "a"]);
  expect(await names({ by: "created", since: "2020-01-01" })).toEqual(["a", "2026-03-02"]);
  expect(await names({ by: "created", since: "2026-03-01T10:00" })).toEqual([]);
});

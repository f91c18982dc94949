import { expect, test } from "vitest";
import { dateSpanOfOption, parseDateSpan } from "../../../src/core/facts/date-argument.ts";
import { isoDay } from "../../../src/core/facts/dates.ts";

const WEDNESDAY = new Date(2026, 2, 11, 12).getTime();

function daysOf(text, direction) {
  const span = parseDateSpan(text, WEDNESDAY, direction);
  return typeof span === "string" ? span : [span.first, span.last].map(({ day }) => isoDay(day)).join(" ");
}

test.each([
  ["2026-03-01", undefined, "2026-03-01 2026-03-01"],
  ["2 weeks ago", undefined, "2026-02-25 2026-02-25"],
  ["Last Week", undefined, "2026-03-02 2026-03-08"],
  ["next month", undefined, "2026-04-01 2026-04-30"],
  ["2026-Q1", undefined, "2026-01-01 2026-03-31"],
  ["2026-w01", undefined, "2025-12-29 2026-01-04"],
  ["7d", "past", "2026-03-04 2026-03-04"],
  ["2w", "future", "2026-03-25 2026-03-25"],
  ["3 months", "past", "2025-12-11 2025-12-11"],
  ["friday", "past", "2026-03-06 2026-03-06"],
  ["friday", "future", "2026-03-13 2026-03-13"],
  ["monday", "future", "2026-03-16 2026-03-16"],
  ["wednesday", "past", "2026-03-11 2026-03-11"],
  ["wednesday", "future", "2026-03-11 2026-03-11"],
  ["March", "future", "2026-03-01 2026-03-31"],
  ["june", "past", "2025-06-01 2025-06-30"],
  ["feb", "future", "2027-02-01 2027-02-28"],
  ["may", undefined, "2026-05-01 2026-05-31"],
  ["december", undefined, "2025-12-01 2025-12-31"],
  ["april 2024", "future", "2024-04-01 2024-04-30"],
  ["7d", undefined, "no date"],
  ["2026-02-30", "past", "no date"],
  ["01/02/2026", "past", "ambiguous"],
  ["friday banana", "past", "no date"],
  ["99999999999d", "past", "no date"],
])("%j (%s) is %s", (text, direction, days) => expect(daysOf(text, direction)).toBe(days));

test("an option that is no date gets examples", () =>
  expect(() => dateSpanOfOption("due", "soon", WEDNESDAY, "future")).toThrow(/"soon" is not a date\.\n.*'next week'/));

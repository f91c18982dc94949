import { excerpt } from "../../common/text.ts";
import { type DayRange, readRange } from "../../core/facts/date-range.ts";
import { isoDay } from "../../core/facts/dates.ts";
import { isDateName } from "../../core/facts/task/syntax.ts";
import { InstructionError } from "./errors.ts";
import type { FilterReader } from "./filter.ts";
import { happeningDays, type PluginTask } from "./task.ts";

const WEEKDAYS = ["Sunday", "Monday", "Tuesday", "Wednesday", "Thursday", "Friday", "Saturday"];

export const weekdayOf = (day: number): string => WEEKDAYS[new Date(isoDay(day)).getUTCDay()] ?? "";

const formatDay = (day: number): string => `${isoDay(day)} (${weekdayOf(day)})`;

/** Returns the first and last matching day, and a description of that range for `explain`. */
function bounds(keyword: string, { first, last }: DayRange): [from: number, to: number, words: string] {
  if (keyword === "before") return [-Infinity, first - 1, `before ${formatDay(first)}`];
  if (keyword === "after") return [last + 1, Infinity, `after ${formatDay(last)}`];
  if (keyword.endsWith("before")) return [-Infinity, last, `on or before ${formatDay(last)}`];
  if (keyword.endsWith("after")) return [first, Infinity, `on or after ${formatDay(first)}`];
  return [first, last, first === last ? `on ${formatDay(first)}` : `from ${formatDay(first)} to ${formatDay(last)}`];
}

export const DATE_FIELDS = ["due", "done", "scheduled", "starts", "created", "cancelled", "happens"];
const KEYWORD = "(?:(?:on|in) or )?(?:before|after)|on|in";
const DATE_FILTER = new RegExp(`^(${DATE_FIELDS.join("|")}) (?:(${KEYWORD})(?![a-z]))?(.*)`, "i");

/** Parses a date filter, such as `due before tomorrow` or `happens this week`. */
export const dateFilter: FilterReader = (instruction, { now, warn }) => {
  const [, field, written = "", rest = ""] = DATE_FILTER.exec(instruction) ?? [];
  if (!field) return undefined;
  const [name, keyword, text] = [field.toLowerCase().replace("starts", "start"), written.toLowerCase(), rest.trim()];
  if (/<%.*%>/.test(text))
    throw new InstructionError(`"${excerpt(text)}" is a template's text that was never filled in.`);
  const range = readRange(keyword, text, now);
  if (!range)
    throw new InstructionError(`"${excerpt(text)}" is not a date. Dates look like 2026-03-01, tomorrow or next week.`);
  const [from, to, words] = bounds(keyword, range);
  const subject = name === "happens" ? "start, scheduled or due" : name;
  const meaning = `${subject} date is ${words}${name === "start" ? ", or there is no start date" : ""}`;
  if (range.isSurprising) warn(instruction, meaning);
  const daysOf = (task: PluginTask): number[] =>
    isDateName(name) ? [task.dates[name]].filter((day) => day !== undefined) : happeningDays(task);
  const passesUndated = (task: PluginTask): boolean => name === "start" && task.dates.start === undefined;
  return {
    passes: (task) => passesUndated(task) || daysOf(task).some((day) => from <= day && day <= to),
    narrow(prefilter) {
      const [dated, undated] = [
        prefilter.dated(name, daysOf, from, to),
        prefilter.passing(`${name} undated`, passesUndated),
      ];
      return dated && undated?.or(dated);
    },
    meaning: [meaning],
  };
};

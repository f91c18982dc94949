// Parses the values of date options, such as `2026-03-01`, `friday`, `last week`, `2 weeks ago` and `7d`.

import { usageError } from "../../common/errors.ts";
import { formatOption } from "../../common/option-names.ts";
import { readRange } from "./date-range.ts";
import {
  type CalendarDate,
  type DateError,
  dateAt,
  describeDateError,
  isoDay,
  MONTHS,
  parseDate,
  parseDateArgument,
} from "./dates.ts";

/** The days that an argument covers. Both ends are the same for a single day or instant. */
export interface DateSpan {
  first: CalendarDate;
  last: CalendarDate;
}

/**
 * Whether relative dates such as `7d` and `friday` refer to the past, as for `--since`, or the future, as for `--due`.
 */
export type Direction = "past" | "future";

const DURATION = /^(\d+) ?(d|days?|w|weeks?|m|months?|y|years?)$/;
const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs)?|fri|sat(?:ur)?|sun)(?:day)?$/;

/** Rewrites `march` or `march 2026` as `2026-03`, so that it covers the whole month and not only its first day. */
function expandMonth(text: string, now: number, direction: Direction | undefined): string {
  const [, name, year] = /^([a-z]{3,})(?: (\d{4}))?$/.exec(text) ?? [];
  const month = name ? MONTHS.findIndex((each) => each.startsWith(name)) : -1;
  if (month < 0) return text;
  const today = new Date(now);
  const ahead = month - today.getMonth();
  const isWrongWay = direction ? ahead * (direction === "past" ? 1 : -1) > 0 : Math.abs(ahead) > 6;
  return `${year ?? today.getFullYear() - (isWrongWay ? Math.sign(ahead) : 0)}-${String(month + 1).padStart(2, "0")}`;
}

/** Rewrites a duration such as `2w` as a date in words, such as `2 weeks ago`. */
export function expandDuration(text: string, direction: Direction | undefined): string | undefined {
  const [, count, letters = ""] = DURATION.exec(text) ?? [];
  if (count === undefined) return text;
  const unit = ["days", "weeks", "months", "years"].find((name) => name.startsWith(letters));
  return direction && (direction === "past" ? `${count} ${unit} ago` : `in ${count} ${unit}`);
}

/**
 * Parses a date or period. Without a `direction`, a duration such as `7d` is rejected, and a weekday means the nearest
 * such day, as in the Tasks plugin.
 */
export function parseDateSpan(text: string, now: number, direction?: Direction): DateSpan | DateError {
  const date = parseDateArgument(text, now);
  if (typeof date !== "string") return { first: date, last: date };
  // Reject an impossible numeric date, such as 2026-02-30, here. The natural-language parser below might turn it into a
  // different date.
  if (date !== "no date" || /\d[-/.]\d+[-/.]\d/.test(text)) return date;
  const lower = text.trim().toLowerCase();
  const words = expandDuration(
    expandMonth(lower, now, direction).replace(/(?<=\d-)[qw]/, (letter) => letter.toUpperCase()),
    direction,
  );
  const range = words === undefined ? undefined : readRange("", words, now);
  if (!range || range.isSurprising) return "no date";
  const daysAhead = range.first - dateAt(now).day;
  const isWrongWay = direction === "past" ? daysAhead > 0 : direction === "future" && daysAhead < 0;
  const shift = WEEKDAY.test(lower) && isWrongWay ? -7 * Math.sign(daysAhead) : 0;
  const [first, last] = [parseDate(isoDay(range.first + shift)), parseDate(isoDay(range.last + shift))];
  return typeof first === "string" || typeof last === "string" ? "no date" : { first, last };
}

export const DATE_EXAMPLES = "2026-03-01, friday, 'last week' or '2 weeks ago'";

/** Reads an option's date, or throws a usage error with examples. */
export function dateSpanOfOption(option: string, text: string, now: number, direction?: Direction): DateSpan {
  const span = parseDateSpan(text, now, direction);
  if (typeof span !== "string") return span;
  const examples = direction === "future" ? "2026-03-01, friday, 'next week' or 7d" : DATE_EXAMPLES;
  const advice = span === "no date" ? `\nWrite a date such as ${examples}.` : "";
  throw usageError(`${formatOption(option)}: ${describeDateError(span, text)}.${advice}`, text);
}

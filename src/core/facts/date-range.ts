/** Parses a date expression into a range of days: `2026-03-01`, `next week`, `2026-Q1` or `in three days`. */

import type { Moment } from "moment";
import { dateAt, parseDateArgument } from "./dates.ts";
import { moment } from "./moment.ts";

export interface DayRange {
  first: number;
  last: number;
  /** True if part of the text was ignored or misread, so the user should be told how it was interpreted. */
  isSurprising: boolean;
}

const UNITS = ["week", "month", "quarter", "year"] as const;
type Unit = (typeof UNITS)[number];

function whole(unit: Unit, within: Moment, isSurprising: boolean): DayRange {
  const period = unit === "week" ? "isoWeek" : unit;
  const first = dateAt(within.startOf(period).valueOf()).day;
  return { first, last: dateAt(within.endOf(period).valueOf()).day, isSurprising };
}

const RELATIVE = /(last|this|next) (week|month|quarter|year)/;

function relativeRange(text: string, now: number): DayRange | undefined {
  const [found, which = "", name] = RELATIVE.exec(text) ?? [];
  const unit = UNITS.find((each) => each === name);
  return unit && whole(unit, moment()(now).add(["last", "this", "next"].indexOf(which) - 1, unit), found !== text);
}

const NUMBERED: [pattern: RegExp, format: string, unit: Unit][] = [
  [/^\d{4}$/, "YYYY", "year"],
  [/^\d{4}-Q[1-4]$/, "YYYY-[Q]Q", "quarter"],
  [/^\d{4}-\d\d$/, "YYYY-MM", "month"],
  [/^\d{4}-W\d\d$/, "GGGG-[W]WW", "week"],
];

function numberedRange(text: string): DayRange | undefined {
  const [, format, unit] = NUMBERED.find(([pattern]) => pattern.test(text)) ?? [];
  const start = unit && moment()(text, format, true);
  return unit && start?.isValid() ? whole(unit, start, false) : undefined;
}

/** Parses the most common dates without loading chrono, the large natural-language date library. */
function plainDay(text: string, now: number): DayRange | undefined {
  if (!/^(?:today|tomorrow|yesterday|20\d\d-\d\d-\d\d)$/i.test(text)) return undefined;
  const date = parseDateArgument(text, now);
  return typeof date === "string" ? undefined : { first: date.day, last: date.day, isSurprising: false };
}

/** Returns the range spanned by the first `count` dates that chrono finds in the text. Other words are ignored. */
function rangeInWords(text: string, now: number, count = 2): DayRange | undefined {
  const chrono: typeof import("chrono-node/dist/locales/en") = require("chrono-node/dist/locales/en");
  const found = chrono.parse(text, new Date(now)).slice(0, count);
  const days = found.map(({ start }) => dateAt(start.date().getTime()).day);
  if (days.length === 0 || days.some(Number.isNaN)) return undefined;
  const unread = found.reduce((rest, date) => rest.replace(date.text, ""), text);
  // The user may not expect the result if some words were ignored, if only A of `A to B` was used, or if a capitalized
  // `Next Week` was parsed as a single day.
  const isSurprising = /[\p{L}\d]/u.test(unread) || found.some(({ end }) => end) || RELATIVE.test(text.toLowerCase());
  return { first: Math.min(...days), last: Math.max(...days), isSurprising };
}

/**
 * Parses a date range. `keyword` is the word before `text` in a Tasks filter. It may be part of the date, as `in` is in
 * `due in 3 days`.
 */
export function readRange(keyword: string, text: string, now: number): DayRange | undefined {
  return (
    plainDay(text, now) ??
    relativeRange(text, now) ??
    numberedRange(text) ??
    rangeInWords(text, now) ??
    rangeInWords(`${keyword} ${text}`, now, 1)
  );
}

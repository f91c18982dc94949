import type { DateTime, Duration, DurationLikeObject, DurationUnit } from "luxon";
import { DATE, DURATION, DURATION_PARTS, matchWhole, NAMED_DATE } from "./syntax/literals.ts";

/** The locale is fixed, so that results are the same on every machine. */
export const LOCALE = "en-US";

let library: typeof import("luxon") | undefined;
let instant = 0;

/** Loads Luxon on first use, since many queries have no dates or durations. */
export function luxon(): typeof import("luxon") {
  if (library) return library;
  const loaded: typeof import("luxon") = require("luxon");
  loaded.Settings.defaultLocale = LOCALE;
  loaded.Settings.now = () => instant;
  library = loaded;
  return loaded;
}

/** Sets the time that Luxon treats as now. Luxon's clock is global, so each query sets it before running. */
export function setClock(now: number): void {
  instant = now;
}

export const dateAt = (millis: number): DateTime => luxon().DateTime.fromMillis(millis);

/** Parses an ISO date. An out-of-range day or hour overflows, so `2026-02-30` is a day in March. */
export function parseDate(text: string): DateTime | undefined {
  const found = matchWhole(DATE, text);
  if (!found) return undefined;
  const [, year, month, day = 1, hour = 0, minute = 0, second = 0, millisecond = 0, zone] = found;
  const { DateTime } = luxon();
  const options = zone ? { zone: zone.startsWith("[") ? zone.slice(1, -1) : `UTC${zone.replace("Z", "")}` } : {};
  const date = DateTime.fromObject({ year: Number(year), month: Number(month) }, options).set({
    day: Number(day),
    hour: Number(hour),
    minute: Number(minute),
    second: Number(second),
    millisecond: Number(millisecond),
  });
  return date.isValid ? date : undefined;
}

/** Parses an ISO date, or a date keyword such as `today` or `eom`. */
export function parseDateOrName(text: string): DateTime | undefined {
  if (!matchWhole(NAMED_DATE, text)) return parseDate(text);
  const now = dateAt(instant);
  if (text === "now") return now;
  // Extract the edge and the unit: both `eom` and `end-of-month` yield `e` and `m`.
  const [, edge, initial] = /^([se])(?:o|\w+-of-)(\w)/.exec(text) ?? [];
  if (!edge) return now.startOf("day").plus({ days: text === "today" ? 0 : text === "tomorrow" ? 1 : -1 });
  const unit = initial === "w" ? "week" : initial === "m" ? "month" : "year";
  return edge === "s" ? now.startOf(unit) : now.endOf(unit);
}

const UNITS = ["years", "weeks", "days", "hours", "minutes", "seconds"] as const;

/** Parses a duration without normalizing it: `90 minutes` does not become 1 hour 30 minutes. */
export function parseDuration(text: string): Duration | undefined {
  if (!matchWhole(DURATION, text)) return undefined;
  const amounts: DurationLikeObject = {};
  for (const [, amount, name = ""] of text.matchAll(DURATION_PARTS)) {
    const unit = name.startsWith("mo") ? "months" : (UNITS.find((each) => each[0] === name[0]) ?? "seconds");
    amounts[unit] = (amounts[unit] ?? 0) + Number(amount);
  }
  return Object.values(amounts).every(Number.isFinite) ? luxon().Duration.fromObject(amounts) : undefined;
}

/** Carries small units over into larger ones, counting four weeks as a month. */
export const normalised = (duration: Duration): Duration => duration.shiftToAll().normalize();

const SPAN_UNITS: DurationUnit[] = ["years", "months", "days", "hours", "minutes", "seconds", "milliseconds"];

export const timeBetween = (later: DateTime, earlier: DateTime): Duration =>
  normalised(later.diff(earlier, SPAN_UNITS));

/** Formats a duration in words, omitting zero units. A zero duration becomes an empty string. */
export function durationText(duration: Duration): string {
  const amounts = Object.entries(normalised(duration).toObject()).filter(([, amount]) => amount !== 0);
  return luxon().Duration.fromObject(Object.fromEntries(amounts)).toHuman();
}

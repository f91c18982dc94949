import type { Json } from "../../common/json.ts";
import { excerpt } from "../../common/text.ts";

export interface CalendarDate {
  /** Milliseconds since 1970; local midnight when no time was given. */
  time: number;
  /** The local calendar day as days since 1970, so that subtracting days is unaffected by daylight saving time. */
  day: number;
  hasTime: boolean;
}

export type DateError = "ambiguous" | "unclear month" | "unknown month" | "no date";

export const DAY_MS = 86_400_000;
/** Every supported date format has a four-digit year, so this test rejects most non-dates quickly. */
const HAS_YEAR = /\d{4}/;
const MAX_LENGTH = 80;
export const MONTHS = "january february march april may june july august september october november december".split(
  " ",
);
const WEEKDAY = /^(?:mon|tues?|wed(?:nes)?|thu(?:rs?)?|fri|sat(?:ur)?|sun)(?:day)?\.?,? /;
const TIME =
  /^(?:t|,? (?:at )?)(\d\d?):(\d\d)(?::(\d\d)(?:[.,](\d+))?)? ?(am|pm)? ?(z|utc|gmt)?(?:([+-])(\d\d):?(\d\d)?)?$/;
const COMPACT_TIME = /^(?:t|(?=\d{4}))(\d\d)(\d\d)?(\d\d)?(z|[+-][\d:]+)?$/;

function monthNamed(name: string): number {
  return MONTHS.findIndex((month) => month.startsWith(name)) + 1;
}

/** Parses the date at the start of `text`. Returns its year, month and day, and the number of characters consumed. */
function readDay(text: string): [year: number, month: number, day: number, length: number] | DateError {
  let match =
    /^(\d{4})([-/.])(\d\d?)\2(\d\d?)/.exec(text) ??
    /^(\d{4})()(\d\d)(\d\d)/.exec(text) ??
    /^(\d{4})([年년]) ?(\d\d?)[月월] ?(\d\d?)[日일]/.exec(text);
  if (match) return [Number(match[1]), Number(match[3]), Number(match[4]), match[0].length];
  match = /^(\d\d?)(?:st|nd|rd|th|\.)?(?: of)?[ -]([a-z]{3,9})\.?,?[ -](\d{4})/.exec(text);
  if (match) return [Number(match[3]), monthNamed(match[2] ?? ""), Number(match[1]), match[0].length];
  match = /^([a-z]{3,9})\.? (\d\d?)(?:st|nd|rd|th)?,? (\d{4})/.exec(text);
  if (match) return [Number(match[3]), monthNamed(match[1] ?? ""), Number(match[2]), match[0].length];
  match = /^(\d\d?)([-/.])(\d\d?)\2(\d{4})/.exec(text);
  if (!match) return "no date";
  const [first, second, year] = [Number(match[1]), Number(match[3]), Number(match[4])];
  if (match[2] === "." || first > 12 || first === second) return [year, second, first, match[0].length];
  return second > 12 ? [year, first, second, match[0].length] : "ambiguous";
}

interface Clock {
  hour: number;
  minute: number;
  second: number;
  millisecond: number;
  /** Minutes east of UTC, or undefined for local time. */
  offset: number | undefined;
}

function readClock(text: string): Clock | undefined {
  const match =
    TIME.exec(text) ??
    TIME.exec(text.replace(COMPACT_TIME, (_, h, m = "00", s = "00", zone = "") => `t${h}:${m}:${s}${zone}`));
  if (!match) return undefined;
  const [, hours, minutes, seconds = "0", fraction = "0", half, utc, sign, offsetHours = "0", offsetMinutes = "0"] =
    match;
  const [written, minute, second] = [Number(hours), Number(minutes), Number(seconds)];
  if (written > (half ? 12 : 23) || minute > 59 || second > 59 || Number(offsetHours) > 23) return undefined;
  const hour = half ? (written % 12) + (half === "pm" ? 12 : 0) : written;
  const offset = utc || sign ? (sign === "-" ? -1 : 1) * (Number(offsetHours) * 60 + Number(offsetMinutes)) : undefined;
  return { hour, minute, second, millisecond: Number(fraction.padEnd(3, "0").slice(0, 3)), offset };
}

export function dateAt(time: number): CalendarDate {
  const local = new Date(time);
  return { time, day: Date.UTC(local.getFullYear(), local.getMonth(), local.getDate()) / DAY_MS, hasTime: true };
}

/** Parses the date formats listed in `docs/specs/files.md`. Avoids `Date.parse`, whose guesses differ between runtimes. */
export function parseDate(value: Json): CalendarDate | DateError {
  if ((typeof value !== "string" && typeof value !== "number") || String(value).length > MAX_LENGTH) return "no date";
  if (!HAS_YEAR.test(String(value))) return "no date";
  const spaced = String(value).trim().toLowerCase().replace(/\s+/g, " ");
  const text = (/^\[\[(?:[^|]*\/)?([^|/#]+)(?:[|#].*)?\]\]$/.exec(spaced)?.[1] ?? spaced).replace(WEEKDAY, "");
  const parts = readDay(text);
  if (typeof parts === "string") return parts;
  const [year, month, day, length] = parts;
  const utc = new Date(Date.UTC(year, month - 1, day));
  if (utc.getUTCFullYear() !== year || utc.getUTCMonth() !== month - 1 || utc.getUTCDate() !== day) return "no date";
  if (length === text.length)
    return { time: new Date(year, month - 1, day).getTime(), day: utc.getTime() / DAY_MS, hasTime: false };
  const clock = readClock(text.slice(length));
  if (!clock) return "no date";
  const { hour, minute, second, millisecond, offset } = clock;
  if (offset === undefined) return dateAt(new Date(year, month - 1, day, hour, minute, second, millisecond).getTime());
  return dateAt(Date.UTC(year, month - 1, day, hour, minute - offset, second, millisecond));
}

export function asDate(value: Json): CalendarDate | undefined {
  const date = parseDate(value);
  return typeof date === "string" ? undefined : date;
}

/** Parses a command-line date, which may also be `today`, `yesterday` or `tomorrow`. */
export function parseDateArgument(text: string, now: number): CalendarDate | DateError {
  const shift = ["yesterday", "today", "tomorrow"].indexOf(text.toLowerCase());
  return parseDate(shift < 0 ? text : isoDay(dateAt(now).day + shift - 1));
}

/** Date patterns for file names, most reliable first, so that `Week 9 2026-03-01` is not parsed as "month day year". */
const IN_NAME = [
  /(?<!\d)\d{4}([-._])\d\d?\1\d\d?(?!\d)/g,
  /(?<!\d)\d{4}[年년] ?\d\d?[月월] ?\d\d?[日일]/g,
  /(?<!\d)(?:\d\d?([-._])\d\d?\1\d{4}|\d{8}(?:\d{4}(?:\d\d)?)?)(?!\d)/g,
  /(?<!\d)\d\d?(?:st|nd|rd|th|\.)?(?: of)?[ _-][a-z]{3,9}\.?,?[ _-]\d{4}(?!\d)/gi,
  /(?<![a-z])[a-z]{3,9}\.? \d\d?(?:st|nd|rd|th)?,? \d{4}(?!\d)/gi,
];

/**
 * How to find a date in a file name. "general" accepts all the `IN_NAME` patterns. "plugins" follows Dataview and
 * Tasks: the first `YYYY-MM-DD`, or else the first run of eight digits.
 */
type NameRules = "general" | "plugins";

/** Returns the substrings of a file name that look like dates, most likely first. */
export function dateTextsIn(name: string, rules: NameRules): string[] {
  if (!HAS_YEAR.test(name)) return [];
  if (rules === "plugins") return /\d{4}-\d\d-\d\d/.exec(name) ?? /\d{8}/.exec(name) ?? [];
  return IN_NAME.flatMap((pattern) => name.match(pattern) ?? []);
}

/** Finds and parses a date anywhere in a file name. */
export function dateInName(name: string, rules: NameRules = "general"): CalendarDate | DateError {
  const dates = dateTextsIn(name, rules).map((text) => parseDate(text.replaceAll("_", "-")));
  return dates.find((date) => typeof date !== "string") ?? (dates.includes("ambiguous") ? "ambiguous" : "no date");
}

export function describeDateError(error: DateError, value: Json): string {
  const written = `"${excerpt(typeof value === "string" ? value : JSON.stringify(value))}"`;
  if (error === "unclear month") return `${written} names a month on which languages differ; write it as YYYY-MM-DD`;
  if (error === "unknown month") return `${written} has a month that vori cannot read; write it as YYYY-MM-DD`;
  return error === "ambiguous"
    ? `${written} is ambiguous (day or month first?); write it as YYYY-MM-DD`
    : `${written} is not a date`;
}

export const isoDay = (day: number): string => new Date(day * DAY_MS).toISOString().split("T", 1).join("");

/** Formats a date in local time as `2026-03-01T14:30:00`, or as `2026-03-01` if it has no time. */
export function localIso({ time, day, hasTime }: CalendarDate): string {
  if (!hasTime) return isoDay(day);
  const local = new Date(time);
  const clock = [local.getHours(), local.getMinutes(), local.getSeconds()].map((part) => String(part).padStart(2, "0"));
  return `${isoDay(day)}T${clock.join(":")}`;
}

import { distinct, groupBy } from "../common/collections.ts";
import { countOf } from "../common/text.ts";
import { dateOfName } from "../facts/daily-notes.ts";
import { asDate, type CalendarDate, dateAt, isoDay } from "../facts/dates.ts";
import { datePropertyIn, datesBy } from "../facts/note-dates.ts";
import { itemsAt } from "../facts/property-paths.ts";
import type { Note } from "../vault/note.ts";
import type { Inquiry } from "./inquiry.ts";

/** Up to today: from a date, or for a number of calendar days. */
export type Period = { since: CalendarDate } | { days: number };

function isWithin(period: Period, now: number): (date: CalendarDate) => boolean {
  let today: number | undefined;
  return ({ day, time, hasTime }) => {
    // The first use of the local zone takes 5 ms.
    today ??= dateAt(now).day;
    if (day > today) return false;
    if ("days" in period) return day > today - period.days;
    return hasTime && period.since.hasTime ? time >= period.since.time : day >= period.since.day;
  };
}

/** Those of the first source that gives the note any. */
function firstDates(inquiry: Inquiry, note: Note, sources: string[]): CalendarDate[] {
  for (const by of sources) {
    const dates = datesBy(note, by, inquiry);
    if (dates.length > 0) return dates;
  }
  return [];
}

/** The notes dated within the period, newest first, each with its latest such date. */
export function recentAmong(
  inquiry: Inquiry,
  notes: Note[],
  sources: string[],
  period: Period,
): Map<Note, CalendarDate> {
  const fits = isWithin(period, inquiry.now);
  const dated: [Note, CalendarDate][] = [];
  for (const note of notes) {
    const dates = firstDates(inquiry, note, sources);
    const [latest] = dates.length > 0 ? dates.filter(fits).sort((a, b) => b.time - a.time) : dates;
    if (latest) dated.push([note, latest]);
  }
  return new Map(dated.sort(([, a], [, b]) => b.time - a.time));
}

/** The other value of `--by` that would find most notes. The files' times come last, since a copy renews them all. */
function betterSource(inquiry: Inquiry, notes: Note[], sources: string[], period: Period): string | undefined {
  const fits = isWithin(period, inquiry.now);
  const found = notes.flatMap((note) => {
    const properties = inquiry.propertiesOf(note);
    const isRecent = (date: CalendarDate | string | undefined): boolean => typeof date === "object" && fits(date);
    const keys = Object.keys(properties).filter((key) => itemsAt(properties, key).map(asDate).some(isRecent));
    return isRecent(dateOfName(note, inquiry.vault)) ? distinct([...keys, "name"]) : keys;
  });
  const others = [...groupBy(found, (key) => key)].filter(([key]) => !sources.includes(key));
  const [best] = others.sort(([, a], [, b]) => b.length - a.length);
  const count = best ? best[1].length : recentAmong(inquiry, notes, ["mtime"], period).size;
  return count > 0 ? `--by ${best?.[0] ?? "mtime"} would find ${countOf(count, "note")}.` : undefined;
}

function whatIsLacking(inquiry: Inquiry, notes: Note[], sources: string[]): string | undefined {
  const missing = sources.map(datePropertyIn).map((key) => key && inquiry.missingProperty(key));
  if (missing.every(Boolean)) return missing[0];
  const today = dateAt(inquiry.now).day;
  const latest = notes
    .flatMap((note) => firstDates(inquiry, note, sources))
    .reduce((best, { day }) => (day <= today ? Math.max(best, day) : best), -Infinity);
  if (latest > -Infinity)
    return `The latest is from ${isoDay(latest)}, ${countOf(today - latest, "day")} ago; --days ${today - latest + 1} reaches it.`;
  return notes.length > 0 ? `No note has a past date in "${sources.join(",")}".` : undefined;
}

export const whyNoneRecent = (inquiry: Inquiry, notes: Note[], sources: string[], period: Period): string =>
  [whatIsLacking(inquiry, notes, sources), betterSource(inquiry, notes, sources, period)].filter(Boolean).join(" ");

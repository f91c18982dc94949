import { tryOption } from "../../common/option-names.ts";
import { countOf } from "../../common/text.ts";
import { dateOfName } from "../facts/daily-notes.ts";
import { type CalendarDate, type DateError, dateAt, isoDay, parseDate } from "../facts/dates.ts";
import { datePropertyIn, datesBy, isFilledIn } from "../facts/note-dates.ts";
import { itemsAt, itemsOf } from "../facts/property-paths.ts";
import type { Note } from "../vault/note.ts";
import type { QueryContext } from "./query-context.ts";

/** A period that ends today, given as a start date or as a number of calendar days. */
export type Period = { since: CalendarDate } | { days: number };

function isWithin(period: Period, now: number): (date: CalendarDate) => boolean {
  let today: number | undefined;
  return ({ day, time, hasTime }) => {
    // Computed lazily, because the first use of the local time zone takes 5 ms.
    today ??= dateAt(now).day;
    if (day > today) return false;
    if ("days" in period) return day > today - period.days;
    return hasTime && period.since.hasTime ? time >= period.since.time : day >= period.since.day;
  };
}

/** Returns the note's dates from the first of `sources` that has any. */
function firstDates({ vault, options }: QueryContext, note: Note, sources: string[]): CalendarDate[] {
  for (const by of sources) {
    const dates = datesBy(note, by, { vault, propertiesOf: options.propertiesOf });
    if (dates.length > 0) return dates;
  }
  return [];
}

/** Returns the notes dated within the period, newest first, each with its latest date in that period. */
export function recentAmong(
  context: QueryContext,
  notes: Note[],
  sources: string[],
  period: Period,
): Map<Note, CalendarDate> {
  const fits = isWithin(period, context.now);
  const dated: [Note, CalendarDate][] = [];
  for (const note of notes) {
    const dates = firstDates(context, note, sources);
    const [latest] = dates.length > 0 ? dates.filter(fits).sort((a, b) => b.time - a.time) : dates;
    if (latest) dated.push([note, latest]);
  }
  return new Map(dated.sort(([, a], [, b]) => b.time - a.time));
}

/** Returns a hint that suggests the `--by` value that would find the most notes. */
export function betterSourceHint(
  context: QueryContext,
  notes: Note[],
  sources: string[],
  period: Period,
): string | undefined {
  const fits = isWithin(period, context.now);
  const isRecent = (date: CalendarDate | DateError): boolean => typeof date === "object" && fits(date);
  const counts = new Map<string, number>();
  const count = (key: string): void => void counts.set(key, (counts.get(key) ?? 0) + 1);
  for (const note of notes) {
    const properties = context.options.propertiesOf(note);
    for (const key in properties)
      if (
        itemsOf(properties[key] ?? null)
          .map(parseDate)
          .some(isRecent)
      )
        count(key);
    if (isRecent(dateOfName(note, context.vault))) count("name");
  }
  const [best] = [...counts].filter(([key]) => !sources.includes(key)).sort(([, a], [, b]) => b - a);
  if (best) return `By "${best[0]}", this period has ${countOf(best[1], "note")}.${tryOption("by", best[0])}`;
  // Suggest mtime without counting its matches, because reading every file's mtime would make the command about 17%
  // slower.
  return sources.includes("mtime") || notes.length === 0
    ? undefined
    : `Notes can also be listed by when they were saved.${tryOption("by", "mtime")}`;
}

/**
 * Returns a hint about notes that have no `date` property but have a `created` date or a date in their name. Returns
 * undefined unless one of them is in the period, or they outnumber the notes with `date`.
 */
export function otherDatesHint(
  context: QueryContext,
  notes: Note[],
  period: Period,
  found: number,
): string | undefined {
  const { vault } = context;
  const { propertiesOf } = context.options;
  const undated = notes.filter((note) => !itemsAt(propertiesOf(note), "date").some(isFilledIn));
  const otherDates = undated.flatMap((note) => {
    const dates = [...itemsAt(propertiesOf(note), "created").map(parseDate), dateOfName(note, vault)];
    return dates.find((date) => typeof date === "object") ?? [];
  });
  const dated = notes.length - undated.length;
  // If nothing was found, do not count the missed notes, because `betterSourceHint` already suggests another `--by`.
  const missed = found > 0 ? otherDates.filter(isWithin(period, context.now)).length : 0;
  if (missed === 0 && otherDates.length <= dated) return undefined;
  const count = missed || otherDates.length;
  const subject = `${countOf(count, missed > 0 ? "more recent note" : "more note")} ${count === 1 ? "has" : "have"}`;
  return `${subject} a date in "created" or the file name.${tryOption("by", "date,created,name")}`;
}

export function missingDatesHint(
  context: QueryContext,
  notes: Note[],
  sources: string[],
  period: Period,
): string | undefined {
  const missing = sources.map(datePropertyIn).map((key) => key && context.missingProperty(key));
  if (missing.every(Boolean)) return missing[0];
  const today = dateAt(context.now).day;
  const latest = notes
    .flatMap((note) => firstDates(context, note, sources))
    .reduce((best, { day }) => (day <= today ? Math.max(best, day) : best), -Infinity);
  if (latest > -Infinity)
    return `The latest note is from ${isoDay(latest)}.${"days" in period ? tryOption("days", today - latest + 1) : tryOption("since", isoDay(latest))}`;
  return notes.length > 0 ? `No note has a past date in "${sources.join(",")}".` : undefined;
}

import type { Note } from "../vault/note.ts";
import { type CalendarDate, dateAt, dateInName, describeFault, parseDate } from "./dates.ts";
import { itemsOf, propertyAt } from "./property-paths.ts";

/** The dates in a property. A value that is no date is left out and becomes a problem of the note. */
export function datesOf(note: Note, key: string): CalendarDate[] {
  const value = propertyAt(note.properties, key);
  if (value === undefined) return [];
  let line: number | undefined;
  return itemsOf(value).flatMap((item) => {
    if (item === null || item === "") return [];
    const date = parseDate(item);
    if (typeof date !== "string") return [date];
    line ??= note.propertyLocator()(key);
    note.report("date", line, `${key}: ${describeFault(date, item)}`);
    return [];
  });
}

/** `by` is `mtime`, `name` or a property, which `frontmatter.` forces. Gives the property, if it is one. */
export const datePropertyIn = (by: string): string | undefined =>
  ["mtime", "file.mtime", "name"].includes(by) ? undefined : by.replace(/^frontmatter\./, "");

export function datesBy(note: Note, by: string): CalendarDate[] {
  const key = datePropertyIn(by);
  if (key !== undefined) return datesOf(note, key);
  if (by !== "name") return [dateAt(note.stats.modified)];
  const date = dateInName(note.name);
  if (date === "ambiguous") note.report("date", null, `the date in ${describeFault(date, note.name)}`);
  return typeof date === "string" ? [] : [date];
}

/** The notes dated in the last `days` calendar days, newest first, each with its latest such date. */
export function recentAmong(notes: Note[], by: string, days: number, now: number): Map<Note, CalendarDate> {
  let knownToday: number | undefined;
  const dated: [Note, CalendarDate][] = [];
  for (const note of notes) {
    const dates = datesBy(note, by);
    if (dates.length === 0) continue;
    // The first use of the local zone takes 5 ms.
    knownToday ??= dateAt(now).day;
    const today = knownToday;
    const [latest] = dates.filter(({ day }) => day <= today && day > today - days).sort((a, b) => b.time - a.time);
    if (latest) dated.push([note, latest]);
  }
  return new Map(dated.sort(([, a], [, b]) => b.time - a.time));
}

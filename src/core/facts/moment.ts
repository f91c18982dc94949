import { type CalendarDate, dateAt } from "./dates.ts";

/** Loads Moment on first use. Obsidian and its plugins use Moment's tokens in date formats. */
export function moment(): typeof import("moment") {
  return require("moment");
}

/** Parses `text` strictly with a Moment format. Returns the day, or undefined if the text does not match. */
export function dayInFormat(text: string, format: string): CalendarDate | undefined {
  const date = moment()(text, format, true);
  return date.isValid() ? { ...dateAt(date.startOf("day").valueOf()), hasTime: false } : undefined;
}

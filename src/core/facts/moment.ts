import { type CalendarDate, dateAt } from "./dates.ts";

/** Obsidian and its plugins spell dates with Moment's tokens. It loads only when one is needed. */
export function moment(): typeof import("moment") {
  return require("moment");
}

/** The day that the whole text spells in a Moment format. */
export function dayInFormat(text: string, format: string): CalendarDate | undefined {
  const date = moment()(text, format, true);
  return date.isValid() ? { ...dateAt(date.startOf("day").valueOf()), hasTime: false } : undefined;
}

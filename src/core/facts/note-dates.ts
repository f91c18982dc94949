import type { Scalar } from "../../common/json.ts";
import { fold } from "../../common/text.ts";
import type { Note } from "../vault/note.ts";
import { hasPlaceholder } from "../vault/placeholders.ts";
import type { Vault } from "../vault/vault.ts";
import { dateOfName } from "./daily-notes.ts";
import { type CalendarDate, dateAt, describeDateError, parseDate } from "./dates.ts";
import { frontmatterOf, itemsAt, type PropertiesOf } from "./property-paths.ts";

/** True if the value is neither empty nor a template placeholder. */
export const isFilledIn = (item: Scalar): boolean => item !== null && item !== "" && !hasPlaceholder(String(item));

/** True if the property is named `date` or `created`, or has a date type in Obsidian's settings. */
export const isDateProperty = (key: string, { propertyTypes }: Vault): boolean =>
  /^(?:date|created)$/i.test(key) || (propertyTypes.size > 0 && !!propertyTypes.get(fold(key))?.startsWith("date"));

/** Returns the dates in a property. Invalid values are skipped and logged as problems in the note. */
export function datesOf(note: Note, key: string, propertiesOf = frontmatterOf): CalendarDate[] {
  let line: number | undefined;
  return itemsAt(propertiesOf(note), key)
    .filter(isFilledIn)
    .flatMap((item) => {
      const date = parseDate(item);
      if (typeof date !== "string") return [date];
      line ??= note.propertyLocator()(key);
      note.report("date", line, `${key}: ${describeDateError(date, item)}`, date === "no date" ? key : undefined);
      return [];
    });
}

/**
 * Returns the property that a `--by` value names, or undefined for `mtime` and `name`. A `frontmatter.` prefix always
 * means a property.
 */
export const datePropertyIn = (by: string): string | undefined =>
  ["mtime", "file.mtime", "name"].includes(by) ? undefined : by.replace(/^frontmatter\./, "");

export interface DateSources {
  vault: Vault;
  propertiesOf: PropertiesOf;
}

export function datesBy(note: Note, by: string, { vault, propertiesOf }: DateSources): CalendarDate[] {
  const key = datePropertyIn(by);
  if (key !== undefined) return datesOf(note, key, propertiesOf);
  if (by !== "name") return [dateAt(note.stats.modified)];
  const date = dateOfName(note, vault);
  if (typeof date === "string" && date !== "no date" && !hasPlaceholder(note.name))
    note.report("date", null, `the date in ${describeDateError(date, note.name)}`);
  return typeof date === "string" ? [] : [date];
}

// Parses non-English month names, as in the daily note `3 März 2026`. The names come from the runtime's `Intl` data.
import { cached, distinct, memoize } from "../../common/collections.ts";
import { fold } from "../../common/text.ts";
import { type CalendarDate, type DateError, parseDate } from "./dates.ts";

const LOCALES = "ca cs da de el es fi fr hr hu id it nb nl pl pt ro ru sk sv tr uk".split(" ");
/**
 * The most words that a date in a file name may have: a weekday, a month and one more. A name with more is treated as a
 * title.
 */
const MAX_WORDS = 3;

const wordsIn = (text: string): string[] => fold(text).match(/[\p{L}\p{M}]{3,}/gu) ?? [];

/**
 * Maps each month name, in every locale, to its month numbers. Includes the inflected forms used next to a day number.
 */
const monthsByWord = memoize((length: "long" | "short"): Map<string, Set<number>> => {
  const months = new Map<string, Set<number>>();
  for (const locale of LOCALES) {
    for (const day of ["numeric", undefined] as const) {
      const { format } = new Intl.DateTimeFormat(locale, { day, month: length, timeZone: "UTC" });
      for (let month = 1; month <= 12; month++)
        for (const word of wordsIn(format(Date.UTC(2026, month - 1)))) cached(months, word, () => new Set()).add(month);
    }
  }
  return months;
});

/** Parses a date made of a day, a year and a few words, one of which is a non-English month name. */
export function dateInOtherLanguage(text: string): CalendarDate | DateError {
  const [day, year, other] = (text.match(/\d+/g) ?? []).sort((a, b) => a.length - b.length);
  if (!day || day.length > 2 || year?.length !== 4 || other) return "no date";
  const words = wordsIn(text);
  if (words.length === 0 || words.length > MAX_WORDS) return "no date";
  const monthsOf = (candidates: string[], length: "long" | "short"): number[] =>
    distinct(candidates.flatMap((word) => [...(monthsByWord(length).get(word) ?? [])]));
  // Accept an abbreviated month only after a number. Before the number it may be a weekday or an ordinary word: `Set 3
  // 2026` need not mean the Italian September.
  const named = monthsOf(words, "long");
  const months = named.length > 0 ? named : monthsOf(wordsIn(text.slice(text.search(/\d/))), "short");
  if (months.length > 1) return "unclear month";
  return months.length === 1 ? parseDate(`${year}-${months[0]}-${day}`) : "no date";
}

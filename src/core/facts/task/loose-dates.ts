/** Finds a task's dates as a person would: anywhere on the line, in either format, in any spelling. */
import { holdsPlaceholder } from "../../vault/placeholders.ts";
import { type CalendarDate, type DateFault, parseDate } from "../dates.ts";
import { type DateName, SPELLINGS } from "./syntax.ts";

const MAX_DATE_WORDS = 6;

/** What follows a mark is only looked at, since it may be prose with another mark in it. */
function markOf(name: DateName): RegExp {
  const { signs, key } = SPELLINGS[name];
  const mark = String.raw`[${signs.join("")}]\ufe0f?|(?<![\w\-])${key}${name === "due" ? "::?" : "::"}`;
  const text = String.raw`\[\[[^\]]{1,80}\]\]|[^\s\ufe0f\])][^\])]{0,79}`;
  return new RegExp(String.raw`(?:${mark})\s*(?=(${text}))`, "giu");
}

const marks: Partial<Record<DateName, RegExp>> = {};

/** The longest run of first words that is a date, or the fault of the first word. */
function leadingDate(text: string): CalendarDate | DateFault {
  const words = text.split(/\s+/, MAX_DATE_WORDS);
  for (let count = words.length; ; count--) {
    const written = words.slice(0, count).join(" ");
    const date = parseDate(written.replace(/[.,;!]$/, ""));
    if (typeof date !== "string" || count === 1) return date;
  }
}

/** Another sign or field may follow a date without a space. */
const upToNextField = (text: string): string =>
  text.startsWith("[[") ? text : text.replace(/(?<=.)[\p{Extended_Pictographic}[(#].*/u, "");

/** The day after the first mark that has one. `onFault` hears of the marks before it that were meant to have one. */
export function looseDay(
  text: string,
  name: DateName,
  onFault?: (fault: DateFault, written: string) => void,
): number | undefined {
  if (!text.includes(":") && !SPELLINGS[name].signs.some((sign) => text.includes(sign))) return undefined;
  marks[name] ??= markOf(name);
  for (const { 0: mark, 1: following = "", index } of text.matchAll(marks[name])) {
    const written = upToNextField(following).trim();
    const date = leadingDate(written);
    if (typeof date !== "string") return date.day;
    // `rent due: ask Ana` is prose, and in `📆 Plan the week` the sign is an ornament.
    const mayBeProse = !mark.includes("::") && (mark.includes(":") || index === 0);
    if ((/^\d/.test(written) || !mayBeProse) && !holdsPlaceholder(written)) onFault?.(date, written);
  }
  return undefined;
}

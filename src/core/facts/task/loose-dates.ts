/**
 * Finds a task's dates leniently: anywhere on the line, in emoji or Dataview format, and in any supported date format.
 */
import { hasPlaceholder } from "../../vault/placeholders.ts";
import { type CalendarDate, type DateError, parseDate } from "../dates.ts";
import { type DateName, FIELD_SYNTAX } from "./syntax.ts";

const MAX_DATE_WORDS = 6;

/**
 * Builds the pattern for a date's emoji or key, such as `📅` or `due::`. The text after it is captured by a lookahead
 * and not consumed, because it may contain the next match.
 */
function markOf(name: DateName): RegExp {
  const { emojis, key } = FIELD_SYNTAX[name];
  const mark = String.raw`[${emojis.join("")}]\ufe0f?|(?<![\w\-])${key}${name === "due" ? "::?" : "::"}`;
  const text = String.raw`\[\[[^\]]{1,80}\]\]|[^\s\ufe0f\])][^\])]{0,79}`;
  return new RegExp(String.raw`(?:${mark})\s*(?=(${text}))`, "giu");
}

const marks: Partial<Record<DateName, RegExp>> = {};

/** Parses the longest prefix of words that forms a date. If there is none, returns the error for the first word. */
function leadingDate(text: string): CalendarDate | DateError {
  const words = text.split(/\s+/, MAX_DATE_WORDS);
  for (let count = words.length; ; count--) {
    const written = words.slice(0, count).join(" ");
    const date = parseDate(written.replace(/[.,;!]$/, ""));
    if (typeof date !== "string" || count === 1) return date;
  }
}

/** Cuts the text at the next emoji, bracket or tag, which may follow a date without a space. */
const upToNextField = (text: string): string =>
  text.startsWith("[[") ? text : text.replace(/(?<=.)[\p{Extended_Pictographic}[(#].*/u, "");

/**
 * Returns the first valid date that follows the emoji or key for `name`, such as `📅` or `due::`. Calls `onError` for
 * each invalid date before it.
 */
export function looseDay(
  text: string,
  name: DateName,
  onError?: (error: DateError, written: string) => void,
): number | undefined {
  if (!text.includes(":") && !FIELD_SYNTAX[name].emojis.some((sign) => text.includes(sign))) return undefined;
  marks[name] ??= markOf(name);
  for (const { 0: mark, 1: following = "", index } of text.matchAll(marks[name])) {
    const written = upToNextField(following).trim();
    const date = leadingDate(written);
    if (typeof date !== "string") return date.day;
    // Do not report ordinary text, such as `rent due: ask Ana` or the decorative emoji in `📆 Plan the week`.
    const mayBeProse = !mark.includes("::") && (mark.includes(":") || index === 0);
    if ((/^\d/.test(written) || !mayBeProse) && !hasPlaceholder(written)) onError?.(date, written);
  }
  return undefined;
}

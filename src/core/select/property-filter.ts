import { lazy, type Test } from "../../common/collections.ts";
import { usageError } from "../../common/errors.ts";
import type { Scalar } from "../../common/json.ts";
import { formatOption } from "../../common/option-names.ts";
import { withoutNoteExtension } from "../../common/paths.ts";
import { compareNaturally, fold, numberIn } from "../../common/text.ts";
import { DATE_EXAMPLES, parseDateSpan } from "../facts/date-argument.ts";
import { asDate, describeDateError, parseDateArgument } from "../facts/dates.ts";
import { datesOf } from "../facts/note-dates.ts";
import { itemsAt, itemText, type PropertiesOf } from "../facts/property-paths.ts";
import { soleWikilink } from "../markdown/links.ts";
import type { Note } from "../vault/note.ts";
import { hasPlaceholder } from "../vault/placeholders.ts";
import type { QueryContext } from "./query-context.ts";

export type Operator = "=" | "!=" | "<" | "<=" | ">" | ">=";

export interface Comparison {
  key: string;
  operator: Operator;
  value: string;
}

const OPERATORS: Operator[] = ["!=", "<=", ">=", "=", "<", ">"];

export function equalityTest(key: string, value: string, propertiesOf: PropertiesOf): (note: Note) => boolean {
  const number = numberIn(value);
  const isEqual = (item: Scalar): boolean => item === number || itemText(item) === value;
  return (note) => itemsAt(propertiesOf(note), key).some(isEqual);
}

/**
 * Splits `key>=value` at its first operator, or returns undefined if it has none. A key or value may itself contain
 * `<`, `>` or `=`. So if splitting at an `=` gives a key and value that some note has, that split wins. That way any
 * pair printed by `vori tags` works as a filter.
 */
export function parseComparison(text: string, notes: Note[], propertiesOf: PropertiesOf): Comparison | undefined {
  const interpretations: Comparison[] = [];
  for (const { index } of text.matchAll(/[!<>=]/g)) {
    const operator = OPERATORS.find((candidate) => text.startsWith(candidate, index));
    if (operator)
      interpretations.push({ key: text.slice(0, index), operator, value: text.slice(index + operator.length) });
  }
  const [first] = interpretations;
  if (
    !first ||
    (interpretations.length === 1 && first.operator === "=" && first.key !== "" && !first.key.endsWith(" "))
  )
    return first;
  const literal = interpretations.find(
    ({ key, operator, value }) => operator === "=" && notes.some(equalityTest(key, value, propertiesOf)),
  );
  if (literal) return literal;
  if (first.key.trim() === "")
    throw usageError(`${formatOption("tag")} "${text}" has no property before "${first.operator}".`, text);
  return first.key.endsWith(" ") ? { ...first, key: first.key.trim(), value: first.value.trim() } : first;
}

/**
 * Returns a function that compares a value with `bound`: negative, zero or positive, or undefined if not comparable.
 */
export function orderAgainst(bound: string, now: number): (item: Scalar) => number | undefined {
  const number = numberIn(bound);
  const date = parseDateArgument(bound, now);
  if (date === "ambiguous") throw usageError(`${describeDateError(date, bound)}.`);
  return (item) => {
    if (item === null || item === "") return undefined;
    const itemNumber = typeof item === "number" ? item : numberIn(String(item));
    if (number !== undefined && itemNumber !== undefined) return itemNumber - number;
    if (typeof date === "string")
      return number === undefined && typeof item === "string" ? compareNaturally(item, bound) : undefined;
    const itemDate = asDate(item);
    // If the bound has no time, compare by day, so that `date<=2026-03-01` includes that whole day.
    return itemDate && (date.hasTime ? itemDate.time - date.time : itemDate.day - date.day);
  };
}

export function satisfiesOrder(operator: string, sign: number | undefined): boolean {
  if (sign === undefined) return false;
  return sign === 0 ? operator.endsWith("=") : operator.startsWith(sign < 0 ? "<" : ">");
}

/**
 * Returns a function that compares a value with a date in words, such as `last week`: -1 if before it, 0 if within it
 * and 1 if after it. The function returns undefined unless both are dates.
 */
function orderAgainstSpan(bound: string, now: number): (item: Scalar) => number | undefined {
  // Parsing a date in words loads a large library, so do it only when a value turns out to be a date.
  const span = lazy(() => parseDateSpan(bound, now));
  return (item) => {
    const day = asDate(item)?.day;
    const range = day === undefined ? undefined : span();
    if (day === undefined || typeof range !== "object") return undefined;
    return day < range.first.day ? -1 : Number(day > range.last.day);
  };
}

/** Returns a predicate for the dates that fall on the day or in the period that `words` names. */
export function isOnDate(words: string, now: number): Test<Scalar> {
  const order = orderAgainstSpan(words, now);
  return (item) => order(item) === 0;
}

/** Returns a predicate for the wikilinks to a note of this name, in any folder and with any heading or label. */
export function isLinkTo(name: string): Test<Scalar> {
  const wanted = `/${fold(name)}`;
  return (item) => {
    const [target] = soleWikilink(itemText(item))?.split(/[|#]/, 1) ?? [];
    return target !== undefined && `/${fold(withoutNoteExtension(target.trim()))}`.endsWith(wanted);
  };
}

export function comparisonTest({ key, operator, value }: Comparison, context: QueryContext): Test<Note> {
  const { now, notices } = context;
  const { propertiesOf } = context.options;
  const equals = equalityTest(key, value, propertiesOf);
  if (operator === "=") return equals;
  if (operator === "!=") return (note) => !equals(note);
  if (value === "")
    throw usageError(`${formatOption("tag")} "${key}${operator}" has nothing to compare with.`, key + operator);
  const order = orderAgainst(value, now);
  const isDateBound = numberIn(value) === undefined && typeof parseDateArgument(value, now) !== "string";
  const orderBySpan = orderAgainstSpan(value, now);
  const isBoundInWords = lazy(() => numberIn(value) === undefined && typeof parseDateSpan(value, now) === "object");
  const signOf = (item: Scalar): number | undefined => {
    // A template's `{{date}}` is neither before nor after `last week`.
    if (!isDateBound && hasPlaceholder(itemText(item)) && isBoundInWords()) return undefined;
    const isNumbers = numberIn(itemText(item)) !== undefined && numberIn(value) !== undefined;
    if (isDateBound || isNumbers || !asDate(item)) return order(item);
    const sign = orderBySpan(item);
    if (sign === undefined)
      notices.hint(`"${key}" holds dates, but "${value}" is not a date. Write one such as ${DATE_EXAMPLES}.`);
    return sign ?? order(item);
  };
  return (note) => {
    // Called only for its side effect of logging the values that are not valid dates.
    if (isDateBound) datesOf(note, key, propertiesOf);
    return itemsAt(propertiesOf(note), key).some((item) => satisfiesOrder(operator, signOf(item)));
  };
}

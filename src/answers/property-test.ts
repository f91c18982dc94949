// Turns `--tag key=value` and the other comparisons into predicates, with hints for the likely mistakes.

import type { Test } from "../common/collections.ts";
import type { JsonObject, Scalar } from "../common/json.ts";
import { getOwn } from "../common/json.ts";
import { formatOption } from "../common/option-names.ts";
import { didYouMean } from "../common/suggest.ts";
import { expandDuration } from "../core/facts/date-argument.ts";
import { dateAt, localIso } from "../core/facts/dates.ts";
import { itemsAt, itemText } from "../core/facts/property-paths.ts";
import { type Comparison, comparisonTest, equalityTest, isLinkTo, isOnDate } from "../core/select/property-filter.ts";
import type { QueryContext } from "../core/select/query-context.ts";
import type { Note } from "../core/vault/note.ts";

const valuesOf = ({ vault, options }: QueryContext, key: string): Scalar[] =>
  vault.notes.flatMap((note) => itemsAt(options.propertiesOf(note), key));

function explainNoMatch(context: QueryContext, { key, operator, value }: Comparison): string | undefined {
  if (key.startsWith("!") && operator === "=" && context.hasProperty(key.slice(1)))
    return `To leave out a value, write ${formatOption("tag", `${key.slice(1)}!=${value}`)}.`;
  if (/\s(?:and|or|&&|\|\|)\s.*[<>=]/i.test(value))
    return `${formatOption("tag")} takes one test. Give it once for each, or combine tests with && and || in ${formatOption("filter")}.`;
  const missing = context.missingProperty(key);
  const hasExactValue = (): boolean => context.vault.notes.some(equalityTest(key, value, context.options.propertiesOf));
  if (missing || operator !== "=" || hasExactValue()) return missing;
  const [first, ...others] = value.split(",");
  if (others.length > 0) {
    const either = [first, ...others].map((each) => `${key} == ${JSON.stringify(each)}`).join(" || ");
    return `No note has ${key}=${value}. For one of several values, use ${formatOption("filter", either)}.`;
  }
  return `No note has ${key}=${value}; values are exact.${didYouMean(value, valuesOf(context, key).map(itemText))}`;
}

/**
 * Used when no note has `key=value` exactly. Reads the value without its quotes, as a link (`[[value]]`) or as a date (`today`) instead.
 */
function looseEqualityTest(context: QueryContext, { key, value }: Comparison): Test<Note> | undefined {
  const values = valuesOf(context, key);
  const unquoted = /^(["'])(.+)\1$/.exec(value)?.[2];
  const readings: [Test<Scalar>, string][] = [
    [(item) => itemText(item) === unquoted, `${key}=${unquoted}`],
    [isLinkTo(value), `links to [[${value}]]`],
    [isOnDate(value, context.now), "a date"],
  ];
  const [matches, meaning] = readings.find(([test]) => values.some(test)) ?? [];
  if (!matches) return undefined;
  context.notices.hint(`Reading ${key}=${value} as ${meaning}.`);
  return (note) => itemsAt(context.options.propertiesOf(note), key).some(matches);
}

const FILE_TIMES: Record<string, "modified" | "created"> = { mtime: "modified", ctime: "created" };

/** As in columns, `mtime` and `ctime` are the file's times, unless notes have such a property. */
function fileTimeNamed(context: QueryContext, key: string): "modified" | "created" | undefined {
  const time = getOwn(FILE_TIMES, key.replace(/^file\./, ""));
  return time && !context.hasProperty(key) ? time : undefined;
}

/** With `isExact`, as in an export, `key=value` never falls back to a looser reading. */
export function propertyTest(context: QueryContext, comparison: Comparison, isExact: boolean): Test<Note> {
  const { key, operator, value } = comparison;
  const time = isExact ? undefined : fileTimeNamed(context, key);
  if (time && operator !== "!=") {
    const propertiesOf = (note: Note): JsonObject => ({ [key]: localIso(dateAt(note.stats[time])) });
    const isOnDay = isOnDate(value, context.now);
    if (operator === "=") return (note) => itemsAt(propertiesOf(note), key).some(isOnDay);
    // A file's times are in the past, so `7d` means seven days ago.
    const bound = expandDuration(value, "past") ?? value;
    return comparisonTest({ ...comparison, value: bound }, context.withOptions({ propertiesOf }));
  }
  const test = comparisonTest(comparison, context);
  context.notices.ifEmpty(() => explainNoMatch(context, comparison));
  if (isExact || !["=", "!="].includes(operator)) return test;
  if (context.vault.notes.some(equalityTest(key, value, context.options.propertiesOf))) return test;
  if (operator === "=") return looseEqualityTest(context, comparison) ?? test;
  const link = valuesOf(context, key).find(isLinkTo(value));
  if (link)
    context.notices.hint(`"!=" is exact. To leave out the link, write ${formatOption("tag", `${key}!=${link}`)}.`);
  else if (valuesOf(context, key).some(isOnDate(value, context.now)))
    context.notices.hint(`"!=" is exact, so it does not read "${value}" as a date. Compare with < or > instead.`);
  return test;
}

import { sum } from "../../common/collections.ts";
import { DateValue } from "./time.ts";
import type { Value } from "./values.ts";

const mean = (numbers: number[]): number => sum(numbers) / numbers.length;

/** Wraps a statistic so that it ignores non-numbers, and returns null if there are no numbers. */
function ofNumbers(compute: (ascending: number[]) => number | undefined): (values: Value[]) => number | null {
  return (values) => {
    const numbers = values.filter((value) => typeof value === "number").sort((a, b) => a - b);
    return numbers.length > 0 ? (compute(numbers) ?? null) : null;
  };
}

const datesIn = (values: Value[]): DateValue[] =>
  values.filter((value) => value instanceof DateValue).sort((a, b) => a.time - b.time);

/**
 * Statistics used both by list methods, such as `list.mean()`, and by a view's built-in summaries, such as "Average".
 */
export const STATISTICS = {
  sum: (values: Value[]): number => sum(values.filter((value) => typeof value === "number")),
  mean: ofNumbers(mean),
  min: ofNumbers((numbers) => numbers[0]),
  max: ofNumbers((numbers) => numbers.at(-1)),
  // The median is the middle number, or the mean of the two middle numbers.
  median: ofNumbers((numbers) =>
    mean(numbers.slice(Math.ceil(numbers.length / 2) - 1, Math.floor(numbers.length / 2) + 1)),
  ),
  stddev: ofNumbers((numbers) => {
    const centre = mean(numbers);
    return Math.sqrt(mean(numbers.map((number) => (number - centre) ** 2)));
  }),
  earliest: (values: Value[]): Value => datesIn(values)[0] ?? null,
  latest: (values: Value[]): Value => datesIn(values).at(-1) ?? null,
};

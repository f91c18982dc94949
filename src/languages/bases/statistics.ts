import { sum } from "../../common/collections.ts";
import { DateValue } from "./time.ts";
import type { Value } from "./values.ts";

const mean = (numbers: number[]): number => sum(numbers) / numbers.length;

/** Values of other types are passed over. With none left, the answer is null. */
function ofNumbers(compute: (ascending: number[]) => number | undefined): (values: Value[]) => number | null {
  return (values) => {
    const numbers = values.filter((value) => typeof value === "number").sort((a, b) => a - b);
    return numbers.length > 0 ? (compute(numbers) ?? null) : null;
  };
}

const datesIn = (values: Value[]): DateValue[] =>
  values.filter((value) => value instanceof DateValue).sort((a, b) => a.time - b.time);

/** Both list functions and the makings of the built-in summaries. */
export const STATISTICS = {
  sum: (values: Value[]): number => sum(values.filter((value) => typeof value === "number")),
  mean: ofNumbers(mean),
  min: ofNumbers((numbers) => numbers[0]),
  max: ofNumbers((numbers) => numbers.at(-1)),
  // The mean of the one or two in the middle.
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

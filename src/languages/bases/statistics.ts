import { DateValue } from "./time.ts";
import type { Value } from "./values.ts";

const total = (numbers: number[]): number => numbers.reduce((sum, number) => sum + number, 0);
const mean = (numbers: number[]): number => total(numbers) / numbers.length;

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
  sum: (values: Value[]): number => total(values.filter((value) => typeof value === "number")),
  mean: ofNumbers(mean),
  min: ofNumbers((numbers) => numbers[0]),
  max: ofNumbers((numbers) => numbers.at(-1)),
  median: ofNumbers((numbers) => mean(numbers.slice((numbers.length - 1) >> 1, (numbers.length >> 1) + 1))),
  stddev: ofNumbers((numbers) => {
    const centre = mean(numbers);
    return Math.sqrt(mean(numbers.map((number) => (number - centre) ** 2)));
  }),
  earliest: (values: Value[]): Value => datesIn(values)[0] ?? null,
  latest: (values: Value[]): Value => datesIn(values).at(-1) ?? null,
};

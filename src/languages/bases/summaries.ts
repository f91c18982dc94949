import { usageError } from "../../common/errors.ts";
import { didYouMean } from "../../common/suggest.ts";
import { identityOf } from "./compare.ts";
import { type Interpreter, withOrigin } from "./interpreter.ts";
import { binaryOperator } from "./operators.ts";
import { STATISTICS } from "./statistics.ts";
import { isEmpty, type Value } from "./values.ts";

export type Summary = (values: Value[]) => Value;

const { sum, mean, min, max, median, stddev, earliest, latest } = STATISTICS;
const minus = binaryOperator("-");
const counting =
  (test: (value: Value) => boolean): Summary =>
  (values) =>
    values.filter(test).length;

const BUILT_IN = new Map<string, Summary>([
  ["Average", mean],
  ["Min", min],
  ["Max", max],
  ["Sum", sum],
  ["Range", (values) => minus(max(values), min(values)) ?? minus(latest(values), earliest(values))],
  ["Median", median],
  ["Stddev", stddev],
  ["Earliest", earliest],
  ["Latest", latest],
  ["Checked", counting((value) => value === true)],
  ["Unchecked", counting((value) => value === false)],
  ["Empty", counting(isEmpty)],
  ["Filled", counting((value) => !isEmpty(value))],
  ["Unique", (values) => new Set(values.filter((value) => !isEmpty(value)).map(identityOf)).size],
]);

export function summaryNamed(name: string, custom: Map<string, string>, interpreter: Interpreter): Summary {
  const source = custom.get(name);
  if (source !== undefined) return withOrigin(`summary ${name}`, () => interpreter.summary(source));
  const builtIn = BUILT_IN.get(name.charAt(0).toUpperCase() + name.slice(1).toLowerCase());
  if (!builtIn)
    throw usageError(`There is no summary "${name}".${didYouMean(name, [...custom.keys(), ...BUILT_IN.keys()])}`);
  return builtIn;
}

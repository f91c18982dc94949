import { requireFormat } from "../../limits/budget.ts";
import { type DateValue, DURATION_FIELDS, type Duration } from "../time.ts";
import { type Builtins, builtin, type Fields } from "./definition.ts";

export const DATE_FIELDS: Fields<DateValue> = {
  year: ({ time }) => new Date(time).getFullYear(),
  month: ({ time }) => new Date(time).getMonth() + 1,
  day: ({ time }) => new Date(time).getDate(),
  hour: ({ time }) => new Date(time).getHours(),
  minute: ({ time }) => new Date(time).getMinutes(),
  second: ({ time }) => new Date(time).getSeconds(),
  millisecond: ({ time }) => new Date(time).getMilliseconds(),
};

export const DATE_FUNCTIONS: Builtins<DateValue> = {
  date: builtin(0, 0, (date) => date.withoutTime()),
  format: builtin(1, 1, (date, args) => date.format(requireFormat(args.text(0)))),
  relative: builtin(0, 0, (date, { scope }) => date.relativeTo(scope.runtime.context.now)),
  time: builtin(0, 0, (date) => date.format("HH:mm:ss")),
};

export const DURATION_UNITS: Fields<Duration> = Object.fromEntries(
  DURATION_FIELDS.map((unit) => [unit, (duration: Duration) => duration.as(unit)]),
);

import { escapeHtml } from "../../../common/text.ts";
import { asDate } from "../../../core/facts/dates.ts";
import { VaultFile } from "../../../core/vault/file.ts";
import { numberOf } from "../compare.ts";
import { linkTo } from "../runtime.ts";
import { DateValue, Duration } from "../time.ts";
import { isEmpty, isTruthy, LinkValue, Renderable, toText, type Value } from "../values.ts";
import { type Arguments, type Builtin, type Builtins, builtin, plainText } from "./definition.ts";

/** Defines a function that converts its first argument, and returns null if that argument is null. */
const converter = (convert: (value: NonNullable<Value>, args: Arguments) => Value, maxArgs = 1): Builtin<null> =>
  builtin(1, maxArgs, (_, args) => {
    const value = args.value(0);
    return value === null ? null : convert(value, args);
  });

const extreme = (sign: number): Builtin<null> =>
  builtin(1, Infinity, (_, args) => {
    let best: { value: Value; number: number } | undefined;
    for (const value of args.all().flat()) {
      if (value === null) continue;
      const number = numberOf(value);
      if (number === undefined) throw args.typeError("numbers", value);
      if (!best || (number - best.number) * sign > 0)
        best = { value: typeof value === "object" ? value : number, number };
    }
    return best?.value ?? null;
  });

export const GLOBAL_FUNCTIONS: Builtins<null> = {
  date: converter((value, args) => {
    if (value instanceof DateValue) return value;
    const date = asDate(value instanceof VaultFile ? value.name : toText(value));
    if (!date) throw args.typeError("a date", value);
    return new DateValue(date);
  }),
  duration: converter((value, args) => {
    const duration = value instanceof Duration ? value : Duration.parse(toText(value));
    if (!duration) throw args.typeError('a duration such as "2d"', value);
    return duration;
  }),
  escapeHTML: converter((value) => escapeHtml(toText(value))),
  file: builtin(1, 1, (_, args) => args.file(0)),
  html: converter((value) => new Renderable("html", toText(value))),
  icon: converter((value) => new Renderable("icon", toText(value))),
  if: builtin(2, 3, (_, args) => args.value(isTruthy(args.value(0)) ? 1 : 2)),
  image: converter((value) => new Renderable("image", plainText(value))),
  link: converter((value, args) => {
    const shown = args.value(1);
    const display = shown === null ? undefined : toText(shown);
    if (value instanceof VaultFile) return linkTo(value, display);
    if (value instanceof LinkValue)
      return new LinkValue(value.address, display ?? value.display, () => value.file ?? undefined);
    return args.scope.runtime.link(toText(value), args.scope.file, display);
  }, 2),
  list: builtin(1, 1, (_, args) => {
    const value = args.value(0);
    return Array.isArray(value) ? value : value === null ? [] : [value];
  }),
  max: extreme(1),
  min: extreme(-1),
  now: builtin(0, 0, (_, { scope }) => DateValue.at(scope.runtime.context.now)),
  number: converter((value, args) => {
    const number = numberOf(value);
    if (number === undefined) throw args.typeError("a number", value);
    return number;
  }),
  random: builtin(0, 0, () => Math.random()),
  today: builtin(0, 0, (_, { scope }) => DateValue.at(scope.runtime.context.now).withoutTime()),

  // `empty()` and `not()` date from early releases of Bases. Vaults still have filters like `not(empty(note.last))`.
  empty: builtin(1, 1, (_, args) => isEmpty(args.value(0))),
  not: builtin(1, 1, (_, args) => !isTruthy(args.value(0))),
};

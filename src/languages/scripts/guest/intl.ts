// `Intl` and the `toLocale…` methods, which QuickJS lacks. The host does the formatting.
import type { Json } from "../../../common/json.ts";
import { INTL_METHODS } from "../shared/intl-methods.ts";
import { askCommon } from "./host.ts";

type Options = Record<string, Json | undefined>;

function call(kind: string, locales: unknown, options: Options | undefined, method: string, args: unknown[]): Json {
  // "default" is not a real locale, but scripts often pass it to mean the default one.
  const names = [locales ?? []]
    .flat()
    .map(String)
    .filter((name) => name !== "default");
  return askCommon("intl", kind, names, (options ?? null) as Json, method, args as Json[]);
}

const instantOf = (date: unknown): number => (date === undefined ? Date.now() : Number(date));

/** For each `Intl` constructor, converts the arguments of its methods to JSON. */
const CONVERTERS: Record<keyof typeof INTL_METHODS, (...args: unknown[]) => unknown[]> = {
  Collator: (a, b) => [String(a), String(b)],
  DateTimeFormat: (from, to) => [instantOf(from), instantOf(to)],
  DisplayNames: (code) => [String(code)],
  ListFormat: (items) => [Array.from(items as Iterable<unknown>)],
  NumberFormat: (number) => [String(Number(number))],
  PluralRules: (number) => [Number(number)],
  RelativeTimeFormat: (amount, unit) => [Number(amount), String(unit)],
};

/**
 * The `Intl` constructors, callable with or without `new`. Their methods are bound, so `list.sort(collator.compare)`
 * works.
 */
const formatterMakers = Object.entries(CONVERTERS).map(([kind, convert]) => [
  kind,
  function formatter(locales?: unknown, options?: Options) {
    const bound = INTL_METHODS[kind as keyof typeof CONVERTERS].map((method) => [
      method,
      (...args: unknown[]) => call(kind, locales, options, method, convert(...args)),
    ]);
    return { ...Object.fromEntries(bound), resolvedOptions: () => call(kind, locales, options, "resolvedOptions", []) };
  },
]);

const DAY = { year: "numeric", month: "numeric", day: "numeric" };
const TIME = { hour: "numeric", minute: "numeric", second: "numeric" };
const DAY_OPTIONS = ["weekday", "dateStyle", ...Object.keys(DAY)];
const TIME_OPTIONS = ["dayPeriod", "timeStyle", ...Object.keys(TIME)];

/**
 * Builds a `toLocale…String` method for dates. It adds the `defaults` unless the caller sets one of `overridingKeys`.
 */
const dateMethod = (defaults: Options, overridingKeys: string[]) =>
  function (this: Date, locales?: unknown, options: Options = {}): Json {
    if (Number.isNaN(this.getTime())) return "Invalid Date";
    const all = overridingKeys.some((name) => options[name] !== undefined) ? options : { ...options, ...defaults };
    return call("DateTimeFormat", locales, all, "format", [this.getTime()]);
  };

export const INTL = Object.fromEntries(formatterMakers);

export const LOCALE_METHODS: [prototype: object, methods: object][] = [
  [
    String.prototype,
    {
      localeCompare(this: string, other: unknown, locales?: unknown, options?: Options): Json {
        return call("Collator", locales, options, "compare", [String(this), String(other)]);
      },
    },
  ],
  [
    Number.prototype,
    {
      toLocaleString(this: number, locales?: unknown, options?: Options): Json {
        return call("NumberFormat", locales, options, "format", [String(this)]);
      },
    },
  ],
  [
    Date.prototype,
    {
      toLocaleDateString: dateMethod(DAY, DAY_OPTIONS),
      toLocaleTimeString: dateMethod(TIME, TIME_OPTIONS),
      toLocaleString: dateMethod({ ...DAY, ...TIME }, [...DAY_OPTIONS, ...TIME_OPTIONS]),
    },
  ],
];

import { requireFormat } from "../../limits/budget.ts";
import type { Environment } from "../environment.ts";
import { FileLink } from "../link.ts";
import { joinWithin, textOf } from "../text.ts";
import { LOCALE, luxon } from "../time.ts";
import { isTruthy, type Value } from "../values.ts";
import { type Builtin, nullFirst, type Overload, ofOne, overload } from "./definition.ts";
import { withoutMarkup } from "./without-markup.ts";

function display(value: Value, env: Environment): string {
  if (value === null) return "";
  if (Array.isArray(value)) return joinWithin(value, ", ", (item) => display(item, env));
  return value instanceof FileLink ? value.label : withoutMarkup(textOf(value, env.settings));
}

/** The public-domain cyrb53 hash by bryc. Dataview uses it too, so lists shuffled by `hash()` get the same order. */
function hash(text: string, seed = 0): number {
  let low = 0xdeadbeef ^ seed;
  let high = 0x41c6ce57 ^ seed;
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 2654435761);
    high = Math.imul(high ^ text.charCodeAt(at), 1597334677);
  }
  const mix = (own: number, other: number): number =>
    Math.imul(own ^ (own >>> 16), 2246822507) ^ Math.imul(other ^ (other >>> 13), 3266489909);
  low = mix(low, high);
  high = mix(high, low);
  return 2 ** 32 * (high & 0x1fffff) + (low >>> 0);
}

const money = (amount: number, currency = "USD"): string =>
  new Intl.NumberFormat(LOCALE, { style: "currency", currency }).format(amount);

const formatting = (given: Overload): Builtin => ({
  overloads: [given, overload(["null", "string"], () => null)],
  vectorized: [0],
});

const orElse = overload(["any", "any"], ([value, fallback]) => value ?? fallback);

export const UTILITIES: Record<string, Builtin> = {
  default: { overloads: [orElse], vectorized: [0, 1] },
  ldefault: { overloads: [orElse] },
  display: { overloads: [overload(["any"], ([value], env) => display(value, env))] },
  choice: {
    overloads: [overload(["any", "any", "any"], ([test, yes, no]) => (isTruthy(test) ? yes : no))],
    vectorized: [0],
  },
  hash: {
    overloads: [
      overload(["string", "number"], ([seed, variant]) => hash(seed, variant)),
      overload(["string", "string"], ([seed, text]) => hash(seed + text)),
      overload(["string", "string", "number"], ([seed, text, variant]) => hash(seed + text, variant)),
    ],
  },
  striptime: ofOne(overload(["date"], ([{ year, month, day }]) => luxon().DateTime.fromObject({ year, month, day }))),
  localtime: ofOne(overload(["date"], ([date]) => date.toLocal())),
  dateformat: formatting(overload(["date", "string"], ([date, format]) => date.toFormat(requireFormat(format)))),
  durationformat: formatting(
    overload(["duration", "string"], ([duration, format]) => duration.toFormat(requireFormat(format))),
  ),
  currencyformat: {
    overloads: [
      overload(["number"], (args) => money(...args)),
      overload(["number", "string"], (args) => money(...args)),
      nullFirst(1, 2),
    ],
    vectorized: [0],
    vectorizedArity: 2,
  },
  meta: {
    overloads: [
      overload(
        ["link"],
        ([{ display, embed, path, subpath, type }]) => new Map(Object.entries({ display, embed, path, subpath, type })),
      ),
    ],
  },
};

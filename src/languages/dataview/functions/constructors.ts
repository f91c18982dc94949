import type { DateTime } from "luxon";
import { requireFormat } from "../../limits/budget.ts";
import { runningClock } from "../../limits/clock.ts";
import type { Environment } from "../environment.ts";
import { FileLink } from "../link.ts";
import { NUMBER } from "../syntax/literals.ts";
import { textOf } from "../text.ts";
import { dateAt, luxon, parseDate, parseDateOrName, parseDuration } from "../time.ts";
import { Failure, is, typeOf, type Value, WebLink } from "../values.ts";
import { type Builtin, nullAnywhere, nullFirst, ofOne, overload } from "./definition.ts";

function object(args: Value[]): Value {
  const fields = new Map<string, Value>();
  for (let place = 0; place < args.length; place += 2) {
    const [key, value] = [args[place], args[place + 1]];
    if (typeof key !== "string" || value === undefined)
      throw new Failure("object() takes pairs of a text and a value.");
    fields.set(key, value);
  }
  return fields;
}

function dateOfLink({ display, path }: FileLink, env: Environment): Value {
  const parsed = parseDate(display ?? "") ?? parseDate(path);
  const file = parsed ? undefined : env.pageAt(path)?.get("file");
  return parsed ?? (is("object", file) ? (file.get("day") ?? null) : null);
}

function numberWithin(text: string): number | null {
  const digits = new RegExp(NUMBER.source).exec(text)?.[0];
  return digits === undefined ? null : Number(digits);
}

/**
 * Parses a date in a user's format, within the time limit. Luxon turns the format into a regular expression, which can
 * backtrack exponentially if the format has adjacent numeric tokens.
 */
function parseInFormat(text: string, format: string): DateTime {
  const { DateTime } = luxon();
  const pattern = runningClock() && DateTime.fromFormatExplain("", format).regex;
  if (pattern) runningClock()?.tryPattern(pattern, text);
  return DateTime.fromFormat(text, format);
}

function dateInFormat(text: string, format: string): Value {
  const isEpoch = format === "x" || format === "X";
  const date = isEpoch
    ? dateAt(Math.trunc(numberWithin(text) ?? Infinity) * (format === "X" ? 1000 : 1))
    : parseInFormat(text, requireFormat(format));
  if (!date.isValid) throw new Failure(`"${text}" is no date of the form "${format}".`);
  return date;
}

const linkTo = (target: string | FileLink, { fullPath }: Environment): FileLink =>
  target instanceof FileLink ? target : new FileLink(fullPath(target));

const list: Builtin = { overloads: [(args) => args] };

export const CONSTRUCTORS: Record<string, Builtin> = {
  object: { overloads: [object] },
  list,
  array: list,
  date: {
    overloads: [
      overload(["string"], ([text]) => parseDateOrName(text) ?? null),
      overload(["date"], ([date]) => date),
      overload(["link"], ([link], env) => dateOfLink(link, env)),
      overload(["string", "string"], ([text, format]) => dateInFormat(text, format)),
      overload(["null", "string"], () => null),
      nullFirst(1),
    ],
    vectorized: [0],
    vectorizedArity: 1,
  },
  dur: ofOne(
    overload(["string"], ([text]) => parseDuration(text.trim()) ?? null),
    overload(["duration"], ([duration]) => duration),
  ),
  number: ofOne(
    overload(["number"], ([number]) => number),
    overload(["string"], ([text]) => numberWithin(text)),
  ),
  string: { overloads: [overload(["any"], ([value], { settings }) => textOf(value, settings))] },
  link: {
    overloads: [
      ...(["string", "link"] as const).flatMap((target) => [
        overload([target], ([to], env) => linkTo(to, env)),
        overload([target, "null"], ([to], env) => linkTo(to, env)),
        overload([target, "string"], ([to, display], env) => linkTo(to, env).with({ display })),
      ]),
      overload(["string", "string", "boolean"], ([to, display, embed], env) =>
        linkTo(to, env).with({ display, embed }),
      ),
      nullFirst(1, 2),
    ],
    vectorized: [0, 1],
  },
  embed: {
    overloads: [
      overload(["link"], ([link]) => link.with({ embed: true })),
      overload(["link", "boolean"], ([link, embed]) => link.with({ embed })),
      nullAnywhere(1, 2),
    ],
    vectorized: [0, 1],
  },
  elink: {
    overloads: [
      overload(["string"], ([url]) => new WebLink(url, url)),
      overload(["string", "null"], ([url]) => new WebLink(url, url)),
      overload(["string", "string"], ([url, display]) => new WebLink(url, display)),
      nullFirst(1, 2),
    ],
    vectorized: [0],
  },
  typeof: { overloads: [overload(["any"], ([value]) => typeOf(value))] },
};

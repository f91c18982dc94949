import type { Environment } from "../environment.ts";
import { FileLink } from "../link.ts";
import { NUMBER } from "../syntax/literals.ts";
import { textOf } from "../text.ts";
import { dateAt, luxon, parseDate, parseDateOrName, parseDuration } from "../time.ts";
import { Failure, is, typeOf, type Value, WebLink } from "../values.ts";
import { type Builtin, form, nullAnywhere, nullFirst, ofOne } from "./definition.ts";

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
  const spelled = parseDate(display ?? "") ?? parseDate(path);
  const file = spelled ? undefined : env.pageAt(path)?.get("file");
  return spelled ?? (is("object", file) ? (file.get("day") ?? null) : null);
}

function numberWithin(text: string): number | null {
  const digits = new RegExp(NUMBER.source).exec(text)?.[0];
  return digits === undefined ? null : Number(digits);
}

function dateInFormat(text: string, format: string): Value {
  const isEpoch = format === "x" || format === "X";
  const date = isEpoch
    ? dateAt(Math.trunc(numberWithin(text) ?? Infinity) * (format === "X" ? 1000 : 1))
    : luxon().DateTime.fromFormat(text, format);
  if (!date.isValid) throw new Failure(`"${text}" is no date of the form "${format}".`);
  return date;
}

const linkTo = (target: string | FileLink, { fullPath }: Environment): FileLink =>
  target instanceof FileLink ? target : new FileLink(fullPath(target));

const list: Builtin = { forms: [(args) => args] };

export const CONSTRUCTORS: Record<string, Builtin> = {
  object: { forms: [object] },
  list,
  array: list,
  date: {
    forms: [
      form(["string"], ([text]) => parseDateOrName(text) ?? null),
      form(["date"], ([date]) => date),
      form(["link"], ([link], env) => dateOfLink(link, env)),
      form(["string", "string"], ([text, format]) => dateInFormat(text, format)),
      form(["null", "string"], () => null),
      nullFirst(1),
    ],
    each: [0],
    onlyWith: 1,
  },
  dur: ofOne(
    form(["string"], ([text]) => parseDuration(text.trim()) ?? null),
    form(["duration"], ([duration]) => duration),
  ),
  number: ofOne(
    form(["number"], ([number]) => number),
    form(["string"], ([text]) => numberWithin(text)),
  ),
  string: { forms: [form(["any"], ([value], { settings }) => textOf(value, settings))] },
  link: {
    forms: [
      ...(["string", "link"] as const).flatMap((target) => [
        form([target], ([to], env) => linkTo(to, env)),
        form([target, "null"], ([to], env) => linkTo(to, env)),
        form([target, "string"], ([to, display], env) => linkTo(to, env).with({ display })),
      ]),
      form(["string", "string", "boolean"], ([to, display, embed], env) => linkTo(to, env).with({ display, embed })),
      nullFirst(1, 2),
    ],
    each: [0, 1],
  },
  embed: {
    forms: [
      form(["link"], ([link]) => link.with({ embed: true })),
      form(["link", "boolean"], ([link, embed]) => link.with({ embed })),
      nullAnywhere(1, 2),
    ],
    each: [0, 1],
  },
  elink: {
    forms: [
      form(["string"], ([url]) => new WebLink(url, url)),
      form(["string", "null"], ([url]) => new WebLink(url, url)),
      form(["string", "string"], ([url, display]) => new WebLink(url, display)),
      nullFirst(1, 2),
    ],
    each: [0],
  },
  typeof: { forms: [form(["any"], ([value]) => typeOf(value))] },
};

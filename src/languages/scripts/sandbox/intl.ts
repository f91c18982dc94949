// QuickJS has no `Intl`, so the host's does the work. Only texts, numbers and plain options reach it.
import { cached } from "../../../common/collections.ts";
import { isObject, type Json } from "../../../common/json.ts";
import { requireList, requireText } from "./requests.ts";

/** So that every machine gives the same answer. */
const USUAL_LOCALE = "en-US";
const MAX_KEPT_FORMATTERS = 200;

type Formatter = Record<string, ((...args: Json[]) => unknown) | undefined>;

const METHODS = new Map([
  ["Collator", ["compare"]],
  ["DateTimeFormat", ["format", "formatToParts", "formatRange"]],
  ["DisplayNames", ["of"]],
  ["ListFormat", ["format", "formatToParts"]],
  ["NumberFormat", ["format", "formatToParts"]],
  ["PluralRules", ["select"]],
  ["RelativeTimeFormat", ["format", "formatToParts"]],
]);

const formatters = new Map<string, Formatter>();

function formatterOf(kind: string, locales: Json, options: Json): Formatter {
  if (formatters.size > MAX_KEPT_FORMATTERS) formatters.clear();
  return cached(formatters, JSON.stringify([kind, locales, options]), () => {
    // Without the last one, a locale that the host does not know would give the machine's own.
    const wanted = [...[locales ?? []].flat().map(requireText), USUAL_LOCALE];
    return Reflect.construct(Reflect.get(Intl, kind), [wanted, isObject(options) ? options : {}]);
  });
}

export function callIntl(...[kind, locales = null, options = null, method, args]: Json[]): Json {
  const [name, verb, values] = [requireText(kind), requireText(method), requireList(args)];
  const methods = METHODS.get(name);
  if (!methods || !(verb === "resolvedOptions" || methods.includes(verb)))
    throw new TypeError(`there is no ${name}.${verb}`);
  // Without an instant, a formatter would read the real clock.
  if (name === "DateTimeFormat" && verb !== "resolvedOptions" && typeof values[0] !== "number")
    throw new RangeError("Invalid time value");
  // JSON has no NaN and no infinities, so numbers to be formatted come as texts.
  if (name === "NumberFormat") values[0] = Number(values[0]);
  return formatterOf(name, locales, options)[verb]?.(...values) as Json;
}

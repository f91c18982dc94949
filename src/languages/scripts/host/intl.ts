// Runs scripts' `Intl` calls on the host, because QuickJS has no `Intl`. Only JSON values are passed in.
import { cached } from "../../../common/collections.ts";
import { getOwn, isObject, type Json } from "../../../common/json.ts";
import { requireList, requireText } from "../sandbox/requests.ts";
import { INTL_METHODS } from "../shared/intl-methods.ts";

/** A fixed default locale, so that every machine prints the same output. */
const DEFAULT_LOCALE = "en-US";
const MAX_CACHED_FORMATTERS = 200;

type Formatter = Record<string, ((...args: Json[]) => unknown) | undefined>;

const formatters = new Map<string, Formatter>();

function formatterOf(kind: string, locales: Json, options: Json): Formatter {
  if (formatters.size > MAX_CACHED_FORMATTERS) formatters.clear();
  return cached(formatters, JSON.stringify([kind, locales, options]), () => {
    // Append the default locale. Otherwise an unknown locale would fall back to the machine's own.
    const wanted = [...[locales ?? []].flat().map(requireText), DEFAULT_LOCALE];
    return Reflect.construct(Reflect.get(Intl, kind), [wanted, isObject(options) ? options : {}]);
  });
}

export function callIntl(...[kind, locales = null, options = null, method, args]: Json[]): Json {
  const [name, verb, values] = [requireText(kind), requireText(method), requireList(args)];
  const methods = getOwn(INTL_METHODS, name);
  if (!methods || !(verb === "resolvedOptions" || methods.includes(verb)))
    throw new TypeError(`there is no ${name}.${verb}`);
  // Require a timestamp, because a formatter called without one would read the real clock.
  if (name === "DateTimeFormat" && verb !== "resolvedOptions" && typeof values[0] !== "number")
    throw new RangeError("Invalid time value");
  // Numbers arrive as strings, because JSON cannot represent NaN or infinities.
  if (name === "NumberFormat") values[0] = Number(values[0]);
  return formatterOf(name, locales, options)[verb]?.(...values) as Json;
}

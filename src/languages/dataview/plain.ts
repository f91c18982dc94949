// Values for the formats with columns, which have no room for a link's four parts.
import type { Json } from "../../common/json.ts";
import { isoText } from "./json.ts";
import { FileLink } from "./link.ts";
import type { Settings } from "./settings.ts";
import { joinForOutput, shownText } from "./text.ts";
import { entriesToPrint, is, type Value, WebLink } from "./values.ts";

type Leaf = (value: Exclude<Value, null | boolean | number | string | Value[]>) => Json;

function flatten(value: Value, leaf: Leaf): Json {
  if (value === null || typeof value === "boolean" || typeof value === "string") return value;
  if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
  const text = (item: Value): string => String(flatten(item, leaf) ?? "");
  if (Array.isArray(value))
    return joinForOutput(
      value.filter((item) => item !== null),
      ", ",
      text,
    );
  return is("object", value)
    ? `{ ${joinForOutput(entriesToPrint(value), ", ", ([key, item]) => `${key}: ${text(item)}`)} }`
    : leaf(value);
}

/** For programs: a link is its path, and dates and durations are ISO text. */
export const forPrograms = (value: Value): Json =>
  flatten(value, (leaf) => {
    if (leaf instanceof FileLink) return leaf.anchor === null ? leaf.path : `${leaf.path}#${leaf.anchor}`;
    if (leaf instanceof WebLink) return leaf.url;
    return is("date", leaf) ? isoText(leaf) : is("duration", leaf) ? leaf.toISO() : null;
  });

/** For people: as the plugin shows it, with a link as its display text. */
export const forPeople = (value: Value, settings: Settings): Json =>
  flatten(value, (leaf) =>
    leaf instanceof FileLink ? leaf.label : leaf instanceof WebLink ? leaf.display : shownText(leaf, settings),
  );

// Flattens values to scalars for column-based output formats, where a link cannot be an object.
import type { Json } from "../../common/json.ts";
import { isoText } from "./json.ts";
import { FileLink } from "./link.ts";
import { forReader, type Settings } from "./settings.ts";
import { joinForOutput, textOf } from "./text.ts";
import { entriesToPrint, is, type Value, WebLink } from "./values.ts";

type Leaf = (value: Exclude<Value, null | boolean | number | string | Value[]>) => Json;

function flatten(value: Value, leaf: Leaf): Json {
  if (value === null || typeof value === "boolean" || typeof value === "string") return value;
  if (typeof value === "number") return Number.isFinite(value) ? value : String(value);
  const text = (item: Value): string => String(flatten(item, leaf) ?? "");
  if (is("object", value))
    return `{ ${joinForOutput(entriesToPrint(value), ", ", ([key, item]) => `${key}: ${text(item)}`)} }`;
  if (!Array.isArray(value)) return leaf(value);
  const items = value.filter((item) => item !== null);
  return joinForOutput(items, ", ", text);
}

/** Flattens a value for machine-readable output: links become paths, and dates and durations become ISO text. */
export const forPrograms = (value: Value): Json =>
  flatten(value, (leaf) => {
    if (leaf instanceof FileLink) return leaf.address;
    if (leaf instanceof WebLink) return leaf.url;
    return is("date", leaf) ? isoText(leaf) : is("duration", leaf) ? leaf.toISO() : null;
  });

/** Flattens a value for display, formatted as in Dataview. Links become their display text. */
export const forPeople = (value: Value, settings: Settings): Json =>
  flatten(value, (leaf) => {
    if (leaf instanceof FileLink) return leaf.label;
    return leaf instanceof WebLink ? leaf.display : textOf(leaf, forReader(settings));
  });

import type { DateTime } from "luxon";
import { requireFormat, requireSize } from "../limits/budget.ts";
import { checkTime } from "../limits/clock.ts";
import { FileLink } from "./link.ts";
import type { Settings } from "./settings.ts";
import { durationText } from "./time.ts";
import { entriesToPrint, is, type Value, WebLink } from "./values.ts";

/** Joins the items' texts, and throws as soon as the result would exceed the size limit. */
export function joinWithin<Item>(
  items: Item[],
  separator: string,
  textOfItem: (item: Item) => string,
  weight = 1,
): string {
  let size = -separator.length;
  const texts = items.map((item) => {
    const text = textOfItem(item);
    size += text.length + separator.length;
    requireSize(size * weight);
    return text;
  });
  return texts.join(separator);
}

/** Like `joinWithin`, but with a 32 times higher limit, because an output cell may include text from every note. */
export const joinForOutput = <Item>(items: Item[], separator: string, textOfItem: (item: Item) => string): string =>
  joinWithin(items, separator, textOfItem, 1 / 32);

function dateText(date: DateTime, settings: Settings): string {
  const hasTime = date.hour !== 0 || date.minute !== 0 || date.second !== 0;
  const shown = settings.isForReader ? date.toLocal() : date;
  return shown.toFormat(requireFormat(hasTime ? settings.defaultDateTimeFormat : settings.defaultDateFormat));
}

/** Formats a value as inline Markdown, as Dataview's `string()` does. */
export function textOf(value: Value, settings: Settings, isInner = false): string {
  checkTime();
  if (value === null) return settings.renderNullAs;
  if (typeof value === "function") return "<function>";
  if (typeof value !== "object") return String(value);
  if (value instanceof FileLink) return value.markdown;
  if (value instanceof WebLink) return `[${value.display}](${value.url})`;
  if (is("date", value)) return dateText(value, settings);
  if (is("duration", value)) return durationText(value);
  if (!Array.isArray(value))
    return `{ ${joinWithin(entriesToPrint(value), ", ", ([key, item]) => `${key}: ${textOf(item, settings, true)}`)} }`;
  const items = joinWithin(value, ", ", (item) => textOf(item, settings, true));
  return isInner ? `[${items}]` : items;
}

import type { DateTime } from "luxon";
import type { DataviewLink, DataviewTask } from "../../common/dataview-shape.ts";
import { usageError } from "../../common/errors.ts";
import type { Json, JsonObject } from "../../common/json.ts";
import { MAX_EXPRESSION_STEPS } from "../../common/limits.ts";
import { countOf } from "../../common/text.ts";
import { FileLink } from "./link.ts";
import type { ResultRow } from "./run.ts";
import { entriesToPrint, type Fields, is, type Value, WebLink } from "./values.ts";

const linkJson = ({ path, anchor, display, embed }: FileLink): DataviewLink => ({
  path,
  subpath: anchor,
  display,
  embed,
});

/** Formats a date as ISO text. The time is omitted at midnight, unless the date is in a non-local time zone. */
export function isoText(date: DateTime): string | null {
  const isDay = date.hour + date.minute + date.second + date.millisecond === 0 && date.offset === date.toLocal().offset;
  return isDay ? date.toISODate() : date.toISO({ suppressMilliseconds: true });
}

/**
 * Converts the values of one row to JSON. Throws if the row has too many values, counting those in nested lists and
 * objects.
 */
class Converter {
  private parts = 0;

  value(value: Value): Json {
    if (++this.parts > MAX_EXPRESSION_STEPS)
      throw usageError(`A row holds more than the limit of ${countOf(MAX_EXPRESSION_STEPS, "value")}.`);
    if (typeof value === "function") return null;
    // Adding 0 turns -0 into 0.
    if (typeof value === "number") return Number.isFinite(value) ? value + 0 : null;
    if (typeof value !== "object" || value === null) return value;
    if (Array.isArray(value)) return value.map((item) => this.value(item));
    if (value instanceof FileLink) return linkJson(value);
    if (value instanceof WebLink) return { url: value.url, display: value.display };
    return is("date", value) ? isoText(value) : is("duration", value) ? value.toISO() : this.object(value);
  }

  object(fields: Fields): JsonObject {
    return Object.fromEntries(entriesToPrint(fields).map(([key, item]) => [key, this.value(item)]));
  }
}

export function taskJson({ item, fields }: NonNullable<ResultRow["task"]>): DataviewTask {
  const converter = new Converter();
  const { line, status, text, parent } = item.written;
  const shown = fields.get("text");
  return {
    path: item.note.path,
    line,
    status: status ?? " ",
    text: typeof shown === "string" ? shown : text,
    visual: converter.value(fields.get("visual") ?? null),
    checked: status !== " ",
    completed: item.isCompleted,
    fullyCompleted: item.isFullyCompleted,
    parent,
    section: linkJson(item.section),
    tags: converter.value(item.get("tags") ?? []),
    fields: converter.object(item.own),
  };
}

export function rowJson({ cells, task }: ResultRow): Json[] {
  const converter = new Converter();
  const values = cells.map((cell) => converter.value(cell));
  return task ? [...values, taskJson(task)] : values;
}

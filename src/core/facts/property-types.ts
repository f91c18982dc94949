import { cached } from "../../common/collections.ts";
import type { Json } from "../../common/json.ts";
import type { PropertySummary } from "../../common/shapes.ts";
import { compareText } from "../../common/text.ts";
import { soleWikilink } from "../markdown/links.ts";
import type { Note } from "../vault/note.ts";
import { asDate } from "./dates.ts";
import { caseVariants, forEachProperty, itemsOf, type PropertiesOf, propertyAt } from "./property-paths.ts";

/** Returns a property value's type. Undefined for a map, because its nested keys are counted instead. */
function typeOf(value: Json): string | undefined {
  const items = itemsOf(value);
  if (items.length > 0 && items.every((item) => item === null || item === "")) return "empty";
  if (Array.isArray(value)) return "list";
  if (typeof value === "object") return undefined;
  if (typeof value !== "string") return typeof value;
  if (soleWikilink(value) !== undefined) return "link";
  return asDate(value) ? "date" : "text";
}

export function summarizeProperties(notes: Note[], propertiesOf: PropertiesOf): PropertySummary[] {
  const summaries = new Map<string, PropertySummary>();
  const count = (value: Json | undefined, name: string): void => {
    const type = value === undefined ? undefined : typeOf(value);
    if (type === undefined) return;
    const summary = cached(summaries, name, (): PropertySummary => ({ name, count: 0, types: {} }));
    summary.count++;
    summary.types[type] = (summary.types[type] ?? 0) + 1;
  };
  for (const note of notes) forEachProperty(propertiesOf(note), count);
  const uses = new Map([...summaries].map(([name, summary]) => [name, summary.count]));
  for (const [commonest = "", ...others] of caseVariants(uses)) {
    for (const name of [commonest, ...others]) summaries.delete(name);
    for (const note of notes) count(propertyAt(propertiesOf(note), commonest), commonest);
  }
  for (const summary of summaries.values()) {
    summary.types = Object.fromEntries(
      Object.entries(summary.types).sort(([a, m], [b, n]) => n - m || compareText(a, b)),
    );
  }
  return [...summaries.values()].sort((a, b) => compareText(a.name, b.name));
}

import type { NoteTable } from "../../common/shapes.ts";
import { numberIn } from "../../common/text.ts";
import type { Structure } from "../markdown/facts.ts";
import { headingAbove } from "./sections.ts";

/** Makes table headers usable as keys: an empty header becomes `column N`, and duplicates get a number. */
export function uniqueNames(headers: string[]): string[] {
  const taken = new Set<string>();
  const repeats = new Map<string, number>();
  return headers.map((header, index) => {
    const base = header || `column ${index + 1}`;
    let name = base;
    while (taken.has(name)) {
      repeats.set(base, (repeats.get(base) ?? 1) + 1);
      name = `${base} ${repeats.get(base)}`;
    }
    taken.add(name);
    return name;
  });
}

export function cellValue(text: string | undefined): string | number | null {
  if (!text) return null;
  // Keep values with a leading zero or plus sign as text. They are codes, such as postal codes or phone numbers.
  return /^(?:-?0\d|\+)/.test(text) ? text : (numberIn(text) ?? text);
}

export function tablesOf({ tables, headings }: Structure): NoteTable[] {
  return tables.map(({ line, header, rows }) => {
    const columns = uniqueNames(header);
    const keyed = rows.map((cells) =>
      Object.fromEntries(columns.map((column, index) => [column, cellValue(cells[index])])),
    );
    return { line, heading: headingAbove(headings, line), columns, rows: keyed };
  });
}

import type { Field, NoteTable } from "../common/shapes.ts";
import { numberIn } from "../common/text.ts";
import type { Structure, TextLine } from "../markdown/facts.ts";
import { headingAbove } from "./sections.ts";

/** Headers that can be keys: an empty one is named by its position, and a repeat is numbered. */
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
  // A leading zero or plus marks a code, such as a postal code or a phone number.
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

const KEY = "[\\p{L}\\p{N}][\\p{L}\\p{N}\\p{M} _/'&.-]{0,59}";
const BRACKETED = new RegExp(`[[(](${KEY})::((?:\\[\\[[^\\]]{0,300}\\]\\]|[^\\])]){0,1000})[\\])]`, "gu");
const DATAVIEW = new RegExp(`^(?:\\*\\*|__)?(${KEY})(?:\\*\\*|__)?::(.*)$`, "u");
const BOLD = new RegExp(`^(?:\\*\\*|__)(${KEY})(?::(?:\\*\\*|__)|(?:\\*\\*|__):)(.*)$`, "u");
const LIST_ITEM = new RegExp(`^(${KEY}): (.*)$`, "u");
/** More words than this before a colon make a sentence, not a key. */
const MAX_KEY_WORDS = 4;

function fieldsOn({ text, opensItem }: TextLine, prose: string): RegExpExecArray[] {
  if (!prose.includes(":")) return [];
  const whole = DATAVIEW.exec(text) ?? BOLD.exec(text);
  if (whole) return [whole];
  const inline = [...text.matchAll(BRACKETED)].filter(([, key]) => prose.includes(`${key}::`));
  const item = opensItem ? LIST_ITEM.exec(text) : null;
  return item && (item[1] ?? "").split(" ").length <= MAX_KEY_WORDS ? [item, ...inline] : inline;
}

/** `key:: value`, `[key:: value]`, `**Key:** value` and `- Key: value`. */
export function fieldsOf({ paragraphLines, prose, headings }: Structure): Field[] {
  const proseByLine = new Map(prose.map(({ line, text }) => [line, text]));
  return paragraphLines.flatMap((textLine) => {
    const { line } = textLine;
    return fieldsOn(textLine, proseByLine.get(line) ?? "").map(([, key = "", value = ""]) => ({
      key: key.trim(),
      value: value.trim(),
      line,
      heading: headingAbove(headings, line),
    }));
  });
}

import type { Field, NoteTable } from "../common/shapes.ts";
import { closersIn, numberIn } from "../common/text.ts";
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

const EMOJI = "\\p{Extended_Pictographic}\\p{Regional_Indicator}";
const KEY = `[\\p{L}\\p{N}${EMOJI}][\\p{L}\\p{N}\\p{M}${EMOJI}\\p{Emoji_Modifier}\\u200d _/'&.-]{0,59}?`;
const EMPHASIS = "[*_]{1,3}|~~|==";
/** The emphasis may close before or after the colons. */
const WHOLE_LINE = new RegExp(`^(?<mark>${EMPHASIS}|)(?<key>${KEY})(?:\\k<mark> ?::|::\\k<mark>)(?<value>.*)$`, "u");
const EMPHASIZED_LINE = new RegExp(`^(?<mark>${EMPHASIS})(?<key>${KEY})::(?<value>.*)\\k<mark>$`, "u");
const BOLD = new RegExp(`^(?:\\*\\*|__)(?<key>${KEY})(?::(?:\\*\\*|__)|(?:\\*\\*|__):)(?<value>.*)$`, "u");
const LIST_ITEM = new RegExp(`^(?<key>${KEY}): (?<value>.*)$`, "u");
const BRACKETED_KEY = /[[(]([^[\]()`:]{1,80})::/g;
const EMPHASIZED = new RegExp(`^(${EMPHASIS})(.+)\\1$`);
/** More words than this before a colon make a sentence, not a key. */
const MAX_KEY_WORDS = 4;

type Pair = Pick<Field, "key" | "value">;

function bracketedFields(text: string, prose: string): Pair[] {
  if (!prose.includes("::")) return [];
  const closers = closersIn(text);
  const keysInProse = new Set(Array.from(prose.matchAll(BRACKETED_KEY), ([opening]) => opening));
  const fields: Pair[] = [];
  let lastEnd = -1;
  for (const { 0: opening, 1: written = "", index } of text.matchAll(BRACKETED_KEY)) {
    const end = closers.get(index);
    const key = written.trim().replace(EMPHASIZED, "$2");
    if (end === undefined || index < lastEnd || key === "" || !keysInProse.has(opening)) continue;
    fields.push({ key, value: text.slice(index + opening.length, end) });
    lastEnd = end;
  }
  return fields;
}

function wholeLineField({ text, inParagraph, opensItem }: TextLine): Pair | undefined {
  const marked = WHOLE_LINE.exec(text) ?? EMPHASIZED_LINE.exec(text) ?? (inParagraph ? BOLD.exec(text) : null);
  const { key, value = "" } = (marked ?? (opensItem ? LIST_ITEM.exec(text) : null))?.groups ?? {};
  return key !== undefined && (marked || key.split(" ").length <= MAX_KEY_WORDS) ? { key, value } : undefined;
}

/** `key:: value`, `[key:: value]`, `(key:: value)`, `**Key:** value` and `- Key: value`. */
export function fieldsOf({ textLines, prose, headings }: Structure): Field[] {
  return textLines.flatMap((textLine, index) => {
    const { text, line, inParagraph } = textLine;
    const visible = prose[index]?.text ?? "";
    if (!visible.includes(":")) return [];
    return [wholeLineField(textLine) ?? [], bracketedFields(text, visible)].flat().map(({ key, value }) => ({
      key: key.trim(),
      value: (inParagraph ? value : value.replaceAll("\\|", "|")).trim(),
      line,
      heading: headingAbove(headings, line),
    }));
  });
}

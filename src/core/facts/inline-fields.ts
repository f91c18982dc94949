// Parses the inline fields in a line: `key:: value`, `[key:: value]` and `(key:: value)`.
// There are two rule sets. The general rules also accept `**Key:** value` and `- Key: value`, and skip code. The
// Dataview rules match that plugin, which also treats a task's `📅 2026-06-20` as a field.
import { EMOJI, unicodePattern } from "../../common/patterns.ts";
import type { Field } from "../../common/shapes.ts";
import { closersIn, isAscii } from "../../common/text.ts";
import type { Structure, TextLine } from "../markdown/facts.ts";
import { headingAbove } from "./sections.ts";
import { DATE_NAMES, FIELD_SYNTAX } from "./task/syntax.ts";

export interface InlineField {
  key: string;
  text: string;
}

interface PlacedField extends InlineField {
  start: number;
  end: number;
}

const OPENING = /[[(]([^[\]()]*?)::/g;

/**
 * Finds the bracketed fields for which `accepts` returns true, given their opening such as `[key::`. A field nested in
 * another is treated as part of the outer one's value.
 */
function bracketedFields(line: string, accepts: (opening: string) => boolean): PlacedField[] {
  const fields: PlacedField[] = [];
  if (!line.includes("::")) return fields;
  const closers = closersIn(line);
  for (const { 0: opening, 1: key = "", index: start } of line.matchAll(OPENING)) {
    const end = closers.get(start);
    if (end === undefined || start < (fields.at(-1)?.end ?? 0) || !accepts(opening)) continue;
    fields.push({ key: key.trim(), text: line.slice(start + opening.length, end).trim(), start, end: end + 1 });
  }
  return fields;
}

/**
 * Parses a field that spans the whole line, using the first pattern that matches. Patterns capture `key` and `value`.
 */
function wholeLineField(line: string, forms: (() => RegExp)[]): InlineField[] {
  for (const form of forms) {
    const { key, value = "" } = form().exec(line)?.groups ?? {};
    if (key !== undefined) return [{ key, text: value.trim() }];
  }
  return [];
}

const EMPHASIS = "[*_]{1,3}|~~|==";
const EMPHASIZED = new RegExp(`^(${EMPHASIS})(.+)\\1$`);
const PLAIN_OPENING = /^.(?!\s*::)[^`:]{1,80}::$/;
/** Text before a colon with more words than this is treated as a sentence, not a key. */
const MAX_KEY_WORDS = 4;

const SYMBOL = "\\p{Extended_Pictographic}\\p{Regional_Indicator}";
const KEY = `(?<key>[\\p{L}\\p{N}${SYMBOL}][\\p{L}\\p{N}\\p{M}${SYMBOL}\\p{Emoji_Modifier}\\u200d _/'&.-]{0,59}?)`;
/** Patterns for `key:: value`, also with emphasis: `**key**:: value`, `**key::** value` or `**key:: value**`. */
const COLON_FORMS = [
  `^(?<mark>${EMPHASIS}|)${KEY}(?:\\k<mark> ?::|::\\k<mark>)(?<value>.*)$`,
  `^(?<mark>${EMPHASIS})${KEY}::(?<value>.*)\\k<mark>$`,
].map((source) => unicodePattern(source));
const BOLD_FORM = unicodePattern(`^(?:\\*\\*|__)${KEY}(?::(?:\\*\\*|__)|(?:\\*\\*|__):)(?<value>.*)$`);
const ITEM_FORM = unicodePattern(`^${KEY}: (?<value>.*)$`);

function generalFields({ text, inParagraph, opensItem }: TextLine, prose: string): InlineField[] {
  const whole = wholeLineField(text, inParagraph ? [...COLON_FORMS, BOLD_FORM] : COLON_FORMS);
  if (whole.length === 0 && opensItem)
    whole.push(...wholeLineField(text, [ITEM_FORM]).filter(({ key }) => key.split(" ").length <= MAX_KEY_WORDS));
  const openingsInProse = new Set(prose.match(OPENING));
  const bracketed = bracketedFields(text, (opening) => PLAIN_OPENING.test(opening) && openingsInProse.has(opening));
  return [...whole, ...bracketed.map((field) => ({ ...field, key: field.key.replace(EMPHASIZED, "$2") }))];
}

/**
 * Returns a note's inline fields by vori's own rules, which unlike Dataview's also accept `**Key:** value` and skip
 * code.
 */
export function fieldsOf({ textLines, prose, headings }: Structure): Field[] {
  return textLines.flatMap((textLine, index) => {
    const { line, inParagraph } = textLine;
    const visible = prose[index]?.text ?? "";
    if (!visible.includes(":")) return [];
    return generalFields(textLine, visible).map(({ key, text }) => ({
      key: key.trim(),
      value: inParagraph ? text : text.replaceAll("\\|", "|"),
      line,
      heading: headingAbove(headings, line),
    }));
  });
}

/** Dataview ignores fields in lines longer than this. */
const LONGEST_LINE = 32_768;

/** Captures a field's key without leading markup, such as `> ` or `**`, and without trailing emphasis. */
const ASCII_KEY = /^\W*(?!\W)([\w\s/-]*)(?![\w\s/-])[_*~`]*$/;
const anyKey = unicodePattern(
  `^[^\\w\\p{L}]*(?![^\\w\\p{L}])((?:[\\w\\p{L}\\s/-]|${EMOJI})*)(?![\\w\\p{L}\\s/-])[_*~\`]*$`,
);

function dataviewWholeLine(line: string): InlineField[] {
  const separator = line.indexOf("::");
  if (separator < 0) return [];
  const before = line.slice(0, separator).trim();
  const key = (isAscii(before) ? ASCII_KEY : anyKey()).exec(before)?.[1];
  return key === undefined ? [] : [{ key, text: line.slice(separator + 2).trim() }];
}

/**
 * The emoji dates that Dataview parses, such as `📅 2026-06-20`. Dataview does not know the cancelled date, and accepts
 * an emoji variation selector (U+FE0F) only after 🗓.
 */
const EMOJI_DATES = DATE_NAMES.filter((name) => name !== "cancelled").map((name) => {
  const { key, emojis, value } = FIELD_SYNTAX[name];
  return { key, pattern: new RegExp(`(?:${emojis.join("|").replace("🗓", "🗓\\uFE0F?")})\\s*(${value})`) };
});

export const isEmojiDateKey = (wanted: string): boolean => EMOJI_DATES.some(({ key }) => key === wanted);

function emojiDates(line: string): PlacedField[] {
  return EMOJI_DATES.flatMap(({ key, pattern }) => {
    const found = pattern.exec(line);
    return found ? { key, text: found[1] ?? "", start: found.index, end: found.index + found[0].length } : [];
  });
}

/**
 * Finds bracketed fields and merges in `dates`. Like Dataview, drops a field that overlaps or touches the previous one.
 */
export function dataviewMarked(line: string, dates: PlacedField[] = []): PlacedField[] {
  const bracketed = ["[", "("].flatMap((bracket) => bracketedFields(line, (opening) => opening.startsWith(bracket)));
  const kept: PlacedField[] = [];
  for (const field of [...bracketed, ...dates].sort((a, b) => a.start - b.start))
    if (field.start > (kept.at(-1)?.end ?? -1)) kept.push(field);
  return kept;
}

/** Returns the fields that Dataview finds in a line outside a list. */
export function dataviewFieldsOfLine(line: string): InlineField[] {
  if (line.length > LONGEST_LINE) return [];
  const fields = dataviewMarked(line);
  return fields.length > 0 ? fields : dataviewWholeLine(line);
}

const MAY_HAVE_FIELD = /::|\d-\d\d-\d/;

/** Returns the fields that Dataview finds in a list item's text. */
export function dataviewFieldsOfItem(text: string, isTask: boolean): InlineField[] {
  if (!MAY_HAVE_FIELD.test(text)) return [];
  const line = text.replaceAll("\n", " ");
  const fields = dataviewMarked(line, emojiDates(line));
  return fields.length > 0 || isTask ? fields : dataviewWholeLine(line);
}

import { distinctBy } from "./collections.ts";

const NON_ASCII = /[\u0080-\uffff]/;

export const isAscii = (text: string): boolean => !NON_ASCII.test(text);

/** The form in which names, tags and search words are compared: one letter case, Unicode form and kind of space. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  // Lower-casing picks one of two Greek sigmas by position, so a part of a word would not match the whole.
  return isAscii(text)
    ? lower
    : lower.normalize("NFC").replace(/[ς\u00a0\u202f]/g, (each) => (each === "ς" ? "σ" : " "));
}

/** Drops repeats that differ only in case or Unicode form, keeping the first spelling. */
export const distinctFolded = (texts: string[]): string[] => distinctBy(texts, fold);

/** By UTF-16 code unit, so the locale has no say. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Compares texts by the rules of a locale, which are loaded on first use. */
export function collation(locale: string, options?: Intl.CollatorOptions): (a: string, b: string) => number {
  let collator: Intl.Collator | undefined;
  return (a, b) => {
    if (a === b) return 0;
    collator ??= new Intl.Collator(locale, options);
    return collator.compare(a, b);
  };
}

/** As people sort: `a2` before `A10`. The locale is fixed, so every machine agrees. */
export const compareNaturally = collation("en", { numeric: true, sensitivity: "accent" });

const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

/** The number that a text spells, unless it has more digits than a double keeps. */
export function numberIn(text: string): number | undefined {
  if (!DECIMAL.test(text)) return undefined;
  const number = Number(text);
  const losesDigits = !Number.isSafeInteger(number) && !/[.e]/i.test(text);
  return Number.isFinite(number) && !losesDigits ? number : undefined;
}

export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");

export function escapeHtml(text: string): string {
  const names: Record<string, string> = { "&": "amp", "<": "lt", ">": "gt", '"': "quot", "'": "#39" };
  return text.replace(/[&<>"']/g, (character) => `&${names[character]};`);
}

export function countOf(count: number, noun: string): string {
  const plural = /[^aeiou]y$/.test(noun) ? `${noun.slice(0, -1)}ies` : `${noun}s`;
  return `${String(count).replace(/\B(?=(\d{3})+$)/g, ",")} ${count === 1 ? noun : plural}`;
}

/** Shortens a text that a message quotes. */
export const excerpt = (text: string, length = 60): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

/** Counts the line ends in `text` from `start` up to `end`. */
export function newlinesIn(text: string, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) if (text.charCodeAt(at) === 10) count++;
  return count;
}

/** For the position of each `[` and `(`, that of the bracket which closes it. A backslash hides a bracket. */
export function closersIn(text: string): Map<number, number> {
  const closers = new Map<number, number>();
  const square: number[] = [];
  const round: number[] = [];
  for (const { 0: mark, index } of text.matchAll(/\\.|[[\]()]/g)) {
    const open = mark === "[" || mark === "]" ? square : round;
    if (mark === "[" || mark === "(") open.push(index);
    else if (mark.length === 1) closers.set(open.pop() ?? -1, index);
  }
  return closers;
}

/** As `a, b and 3 more`. */
export function firstFew(names: string[], most: number): string {
  const listed = names.slice(0, most).join(", ");
  return names.length > most ? `${listed} and ${names.length - most} more` : listed;
}

/** The longest run of ASCII letters and digits in a text. */
export const longestRun = (text: string): string =>
  text.split(/[^a-z\d]+/i).reduce((longest, run) => (run.length > longest.length ? run : longest));

import { distinctBy } from "./collections.ts";

const NON_ASCII = /[\u0080-\uffff]/;

export const isAscii = (text: string): boolean => !NON_ASCII.test(text);

/** Normalizes case, Unicode form and no-break spaces, for comparing names, tags and search words. */
export function fold(text: string): string {
  const lower = text.toLowerCase();
  // Greek has one lower-case sigma for the end of a word (ς) and another elsewhere (σ). Treat them as equal, so that
  // the start of a word matches the whole word.
  return isAscii(text)
    ? lower
    : lower.normalize("NFC").replace(/[ς\u00a0\u202f]/g, (each) => (each === "ς" ? "σ" : " "));
}

/** Drops repeats that differ only in case or Unicode form, keeping the first spelling. */
export const distinctFolded = (texts: string[]): string[] => distinctBy(texts, fold);

/** Compares strings by UTF-16 code unit, independently of the locale. */
export const compareText = (a: string, b: string): number => (a < b ? -1 : a > b ? 1 : 0);

/** Returns a locale-aware comparator. The collator is created on first use. */
export function collation(locale: string, options?: Intl.CollatorOptions): (a: string, b: string) => number {
  let collator: Intl.Collator | undefined;
  return (a, b) => {
    if (a === b) return 0;
    collator ??= new Intl.Collator(locale, options);
    return collator.compare(a, b);
  };
}

/** Natural sort order: `a2` before `A10`. The locale is fixed, so that every machine agrees. */
export const compareNaturally = collation("en", { numeric: true, sensitivity: "accent" });

const DECIMAL = /^[-+]?(?:\d+(?:\.\d*)?|\.\d+)(?:e[-+]?\d+)?$/i;

/** Parses a decimal number. Returns undefined for other text, and for integers too long for a double. */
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
  return `${withCommas(count)} ${count === 1 ? noun : plural}`;
}

/** Truncates text for quoting in a message. */
export const excerpt = (text: string, length = 60): string =>
  text.length > length ? `${text.slice(0, length)}…` : text;

/** Counts the line ends in `text` from `start` up to `end`. */
export function newlinesIn(text: string, start: number, end: number): number {
  let count = 0;
  for (let at = start; at < end; at++) if (text.charCodeAt(at) === 10) count++;
  return count;
}

/**
 * Maps the position of each `[` and `(` to that of its closing bracket. Brackets escaped by a backslash are skipped.
 */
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

/** Formats a truncated list, such as `a, b and 3 more`. */
export function firstFew(names: string[], max: number): string {
  const listed = names.slice(0, max).join(", ");
  return names.length > max ? `${listed} and ${names.length - max} more` : listed;
}

/** The longest run of ASCII letters and digits in a text. */
export const longestRun = (text: string): string =>
  text.split(/[^a-z\d]+/i).reduce((longest, run) => (run.length > longest.length ? run : longest));

export const withCommas = (count: number): string => String(count).replace(/\B(?=(\d{3})+$)/g, ",");

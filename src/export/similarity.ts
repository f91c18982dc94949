import { typoDistance } from "../common/suggest.ts";
import { fold } from "../common/text.ts";

const SHORTEST_STEM = 4;

/** Splits a name into lowercase words without accents or punctuation: two for `03 - Privé` and for `isPrivate`. */
const wordsOf = (name: string): string[] =>
  fold(name.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2"))
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** Returns the typo distance, or Infinity if the names are too different. `2025` is no typo for `2026`. */
function typosBetween(typed: string, name: string): number {
  const [a, b] = [wordsOf(typed).join(""), wordsOf(name).join("")];
  return a !== "" && a.replace(/\D/g, "") === b.replace(/\D/g, "") ? typoDistance(a, b) : Infinity;
}

export const isMisspelling = (typed: string, name: string): boolean => typosBetween(typed, name) < Infinity;

/**
 * A stricter typo test, for two words that both occur in the vault. It allows one edit, but not in the first letter, so
 * `none` does not match `done`.
 */
export const isSameWord = (a: string, b: string): boolean =>
  typosBetween(a, b) <= 1 && wordsOf(a)[0]?.[0] === wordsOf(b)[0]?.[0];

const phraseOf = (name: string): string =>
  ` ${wordsOf(name)
    .map((word) => word.replace(/ies$/, "y"))
    .join(" ")} `;

/** True if the words of `part` appear in `whole`, such as `Private` in `03 Private notes` or `Diary` in `Diaries`. */
export const isPartOf = (part: string, whole: string): boolean =>
  wordsOf(part).length > 0 && phraseOf(whole).includes(phraseOf(part));

/** True if `typed` misspells or truncates `name` (`Priv` for `Private`), or if either contains the other. */
export function resembles(typed: string, name: string): boolean {
  const start = phraseOf(typed).trimEnd();
  const isTruncated = start.length > SHORTEST_STEM && phraseOf(name).includes(start);
  return isTruncated || isMisspelling(typed, name) || isPartOf(typed, name) || isPartOf(name, typed);
}

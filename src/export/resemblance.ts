import { typoDistance } from "../common/suggest.ts";
import { fold } from "../common/text.ts";

const SHORTEST_STEM = 4;

/** Without accents and marks: `03 - Privé` and `isPrivate` each have two words. */
const wordsOf = (name: string): string[] =>
  fold(name.replace(/(\p{Ll})(\p{Lu})/gu, "$1 $2"))
    .normalize("NFD")
    .replace(/\p{M}/gu, "")
    .match(/[\p{L}\p{N}]+/gu) ?? [];

/** The slips of the fingers between two names, or Infinity. Numbers must agree: `2025` is no slip for `2026`. */
function slipsBetween(typed: string, name: string): number {
  const [a, b] = [wordsOf(typed).join(""), wordsOf(name).join("")];
  return a !== "" && a.replace(/\D/g, "") === b.replace(/\D/g, "") ? typoDistance(a, b) : Infinity;
}

export const isMisspelling = (typed: string, name: string): boolean => slipsBetween(typed, name) < Infinity;

/** For two words that are both in use, where `none` is no slip for `done`, nor `published` for `unpublished`. */
export const isSameWord = (a: string, b: string): boolean =>
  slipsBetween(a, b) <= 1 && wordsOf(a)[0]?.[0] === wordsOf(b)[0]?.[0];

const phraseOf = (name: string): string =>
  ` ${wordsOf(name)
    .map((word) => word.replace(/ies$/, "y"))
    .join(" ")} `;

/** Whether the words of `part` stand in `whole`, as `Private` does in `03 Private notes`, and `Diary` in `Diaries`. */
export const isPartOf = (part: string, whole: string): boolean =>
  wordsOf(part).length > 0 && phraseOf(whole).includes(phraseOf(part));

/** Also where one name is a part of the other, or `typed` breaks off, as `Priv` does. */
export function resembles(typed: string, name: string): boolean {
  const start = phraseOf(typed).trimEnd();
  const breaksOff = start.length > SHORTEST_STEM && phraseOf(name).includes(start);
  return breaksOff || isMisspelling(typed, name) || isPartOf(typed, name) || isPartOf(name, typed);
}

import { typoDistance } from "../../common/suggest.ts";
import { fold } from "../../common/text.ts";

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

/** Also where `typed` is only a part of the name, as `Private` is of `03 Private notes`, or `Priv` of `Private`. */
export function resembles(typed: string, name: string): boolean {
  const [part, whole] = [wordsOf(typed).join(" "), wordsOf(name).join(" ")];
  if (part === "") return false;
  return isMisspelling(typed, name) || ` ${whole} `.includes(part.length < SHORTEST_STEM ? ` ${part} ` : ` ${part}`);
}

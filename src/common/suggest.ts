import { distinct } from "./collections.ts";
import { fold } from "./text.ts";

let levenshtein: typeof import("fastest-levenshtein") | undefined;

const sortedLetters = (text: string): string => [...text].sort().join("");

/** The edit distance between two case-folded names, or Infinity if it is too large for a typo. */
export function typoDistance(a: string, b: string): number {
  const allowed = a.length < 3 ? 0 : a.length < 8 ? 1 : 2;
  if (Math.abs(a.length - b.length) > allowed) return Infinity;
  const library: typeof import("fastest-levenshtein") = levenshtein ?? require("fastest-levenshtein");
  levenshtein = library;
  const edits = library.distance(a, b);
  // Two swapped letters are two edits, but count as one typo.
  const typos = edits === 2 && sortedLetters(a) === sortedLetters(b) ? 1 : edits;
  return typos <= allowed ? typos : Infinity;
}

/** The texts that resemble `query`, best first. A score of 0 is a perfect match. */
export function fuzzyMatches(query: string, texts: string[], threshold: number): { index: number; score: number }[] {
  const Fuse: typeof import("fuse.js").default = require("fuse.js");
  const options = { threshold, includeScore: true, ignoreLocation: true, ignoreDiacritics: true };
  return new Fuse(texts, options).search(query).map(({ refIndex, score }) => ({ index: refIndex, score: score ?? 0 }));
}

/** Finds the names that `typed` probably meant: likely typos first, and otherwise fuzzy matches. */
export function closest(typed: string, names: Iterable<string>, limit = 1): string[] {
  const query = fold(typed).slice(0, 100);
  const candidates = distinct([...names]);
  const near = candidates
    .map((name) => ({ name, distance: typoDistance(query, fold(name)) }))
    .filter(({ distance }) => distance < Infinity)
    .sort((a, b) => a.distance - b.distance)
    .map(({ name }) => name);
  const loose = (): string[] =>
    fuzzyMatches(query, candidates, query.length < 6 ? 0.15 : 0.35).flatMap(({ index }) => candidates[index] ?? []);
  return (near.length > 0 || query.length < 2 ? near : loose()).slice(0, limit);
}

/** Returns a "Did you mean" sentence to append to a message, or an empty string if no name is close. */
export function didYouMean(typed: string, names: Iterable<string>, { limit = 1, prefix = "" } = {}): string {
  const found = closest(typed, names, limit).map((name) => (prefix ? prefix + name : `"${name}"`));
  return found.length > 0 ? ` Did you mean ${found.join(" or ")}?` : "";
}

/** Returns the name that `typed` is a typo of, if exactly one is that close. */
export function soleNearMiss(typed: string, names: Iterable<string>): string | undefined {
  const [name, other] = [...names].filter((each) => typoDistance(fold(typed), fold(each)) < Infinity);
  return other === undefined ? name : undefined;
}

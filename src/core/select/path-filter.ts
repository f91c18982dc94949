import type { Test } from "../../common/collections.ts";
import { usageError } from "../../common/errors.ts";
import { fileNameOf, typedPath } from "../../common/paths.ts";
import { fold } from "../../common/text.ts";

/**
 * Matches an escaped character, a class such as `[!a-z]`, or a character that is special in picomatch but not in a
 * shell.
 */
const GLOB_PART = /\\.|\[([!^]?)(\]?(?:\[:\w+:\]|[^\]/])*)\]|[()|+"]/g;
const MAX_RANGE = 10_000;

export const isGlob = (pattern: string): boolean => /[*?[{]/.test(pattern);

/** Rewrites a glob so that picomatch reads it as a shell would: escapes regex syntax and turns `[!a]` into `[^a]`. */
const asInShell = (glob: string): string =>
  glob.replace(GLOB_PART, (part, negation: string | undefined, members: string) => {
    if (negation !== undefined) return `[${negation && "^"}${members}]`;
    return part.length === 1 ? `\\${part}` : part;
  });

/**
 * Returns the regex source for a glob range such as `{08..12}` or `{a..c}`. picomatch's own expansion is correct only
 * for ranges of single characters.
 */
function expandRange(first: string, last: string): string {
  if (!/^\d+$/.test(first) || !/^\d+$/.test(last)) return `[${[first, last].sort().join("-")}]`;
  const width = /^0\d/.test(first) || /^0\d/.test(last) ? Math.max(first.length, last.length) : 0;
  const [low, count] = [Math.min(Number(first), Number(last)), Math.abs(Number(first) - Number(last)) + 1];
  if (count > MAX_RANGE) throw usageError(`{${first}..${last}} is over the limit of ${MAX_RANGE} numbers in a glob.`);
  return `(?:${Array.from({ length: count }, (_, index) => String(low + index).padStart(width, "0")).join("|")})`;
}

function matcherOf(typed: string, triesNames: boolean): Test<string> {
  const pattern = fold(typedPath(typed));
  // Always try a literal match too, because folder names such as `[2026] Plans` look like globs.
  const isLiteralMatch = (path: string): boolean =>
    pattern === "" ||
    path === pattern ||
    (triesNames && fileNameOf(path) === pattern) ||
    path.startsWith(`${pattern}/`);
  if (!isGlob(pattern)) return (path) => isLiteralMatch(fold(path));
  const picomatch: typeof import("picomatch") = require("picomatch/posix");
  const globs = pattern.endsWith("*") ? [pattern] : [pattern, `${pattern}/**`];
  const matches = picomatch(globs.map(asInShell), { dot: true, nonegate: true, expandRange });
  const mayBeName = triesNames && !pattern.includes("/");
  return (original) => {
    const path = fold(original);
    return isLiteralMatch(path) || matches(path) || (mayBeName && matches(fileNameOf(path)));
  };
}

/** Returns a predicate for a root-relative path or glob. A pattern without `/` also matches file names at any depth. */
export const pathMatcher = (typed: string): Test<string> => matcherOf(typed, true);

/** Like `pathMatcher`, but always anchors the pattern at the vault root. */
export const rootedMatcher = (typed: string): Test<string> => matcherOf(typed, false);

import type { Test } from "../../common/collections.ts";
import { usageError } from "../../common/errors.ts";
import { fileNameOf, typedPath } from "../../common/paths.ts";
import { fold } from "../../common/text.ts";

/** An escaped character, a class such as `[!a-z]`, or a character that only picomatch gives a meaning. */
const GLOB_PART = /\\.|\[([!^]?)(\]?(?:\[:\w+:\]|[^\]/])*)\]|[()|+"]/g;
const MAX_RANGE = 10_000;

export const isGlob = (pattern: string): boolean => /[*?[{]/.test(pattern);

/** picomatch lets parts of a regular expression through, and takes `[!a]` for `!` or `a`. */
const asInShell = (glob: string): string =>
  glob.replace(GLOB_PART, (part, negation: string | undefined, members: string) => {
    if (negation !== undefined) return `[${negation && "^"}${members}]`;
    return part.length === 1 ? `\\${part}` : part;
  });

/** The pattern for `{08..12}` or `{a..c}`. picomatch's own is right only for single characters. */
function expandRange(first: string, last: string): string {
  if (!/^\d+$/.test(first) || !/^\d+$/.test(last)) return `[${[first, last].sort().join("-")}]`;
  const width = /^0\d/.test(first) || /^0\d/.test(last) ? Math.max(first.length, last.length) : 0;
  const [low, count] = [Math.min(Number(first), Number(last)), Math.abs(Number(first) - Number(last)) + 1];
  if (count > MAX_RANGE) throw usageError(`{${first}..${last}} is over the limit of ${MAX_RANGE} numbers in a glob.`);
  return `(?:${Array.from({ length: count }, (_, index) => String(low + index).padStart(width, "0")).join("|")})`;
}

function matcherOf(typed: string, triesNames: boolean): Test<string> {
  const pattern = fold(typedPath(typed));
  // Folders have names like `[2026] Plans`, so the text as it stands is always tried.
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

/** A folder or file from the vault's root, or a glob. A pattern without `/` also matches file names, at any depth. */
export const pathMatcher = (typed: string): Test<string> => matcherOf(typed, true);

/** As `pathMatcher`, but every pattern starts at the root. */
export const rootedMatcher = (typed: string): Test<string> => matcherOf(typed, false);

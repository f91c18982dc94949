// Interprets `include` and `exclude` paths, which may be absolute, relative to various roots, or lack an extension.
import { isAbsolute, join, posix, resolve } from "node:path";
import type { Test } from "../../common/collections.ts";
import { isPageName, pathBelow } from "../../common/paths.ts";
import { realPathOrSame } from "../vault/system.ts";
import { enclosingVault, type Vault } from "../vault/vault.ts";
import { pathMatcher, rootedMatcher } from "./path-filter.ts";

type PathRole = "include" | "exclude";

/** Wraps a matcher to test note paths without their extension, so that `a/Note` matches `a/Note.md`. */
const withoutExtension =
  (matches: Test<string>): Test<string> =>
  (path) =>
    isPageName(path) && matches(path.slice(0, path.lastIndexOf(".")));

/** Returns the root of the vault, repository or site that contains the opened folder. */
const topOf = ({ root, kind }: Vault): string => enclosingVault(root) ?? kind.repository ?? kind.top;

/**
 * Converts `typed` to a path relative to `top`, if it is absolute or goes through a symbolic link. Returns undefined
 * for other paths, and for those outside `top`.
 */
function placeBelow(top: string, root: string, typed: string): string | undefined {
  // Expand `~` here, because no shell does so in the settings file or inside quotes.
  const home = process.env.HOME ?? process.env.USERPROFILE;
  const absolute = home && /^~[/\\]/.test(typed) ? join(home, typed.slice(1)) : typed;
  const realTop = realPathOrSame(top);
  if (!isAbsolute(absolute)) {
    const path = pathBelow(realTop, realPathOrSame(resolve(root, typed)));
    return path === pathBelow(top, resolve(root, typed)) ? undefined : path;
  }
  return pathBelow(top, absolute) ?? pathBelow(realTop, absolute) ?? pathBelow(realTop, realPathOrSame(absolute));
}

/**
 * Returns a matcher for each interpretation of `typed`, most direct first: relative to the opened folder, as a
 * filesystem path, and relative to the enclosing vault.
 */
function interpretationsOf(typed: string, vault: Vault, role: PathRole): Test<string>[] {
  const top = topOf(vault);
  const opened = pathBelow(top, vault.root) ?? "";
  const fromTop = (pattern: string): Test<string> => {
    const matches = rootedMatcher(pattern);
    return (path) => matches(posix.join(opened, path));
  };
  const place = placeBelow(top, vault.root, typed);
  const others = place === undefined ? [] : [fromTop(place)];
  // Ignore an exclusion that covers the opened folder itself: a user who opens that folder wants to see its notes.
  if (opened !== "" && (role === "include" || !rootedMatcher(typed)(opened))) others.push(fromTop(typed));
  return [
    pathMatcher(typed),
    withoutExtension(rootedMatcher(typed)),
    ...others.flatMap((matches) => [matches, withoutExtension(matches)]),
  ];
}

/**
 * Returns a matcher for an `include` or `exclude` path. It uses the first interpretation of the path that matches a
 * file, so `Blog` means the folder even if `Blog.md` also exists.
 */
export function matcherIn(vault: Vault, typed: string, role: PathRole): Test<string> {
  const namesFile = (matches: Test<string>): boolean => vault.files.some(({ path }) => matches(path));
  const plain = pathMatcher(typed);
  if (namesFile(plain)) return plain;
  return [...interpretationsOf(typed, vault, role).slice(1), withoutExtension(plain)].find(namesFile) ?? plain;
}

/**
 * Returns a matcher for every file that `typed` could mean. Exports use it, so that an ambiguous exclusion leaves out
 * too much instead of publishing too much.
 */
export function widestMatcherIn(vault: Vault, typed: string): Test<string> {
  const interpretations = [matcherIn(vault, typed, "exclude"), ...interpretationsOf(typed, vault, "exclude")];
  return (path) => interpretations.some((matches) => matches(path));
}

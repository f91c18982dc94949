// The ways in which people spell a path for `include` and `exclude`.
import { isAbsolute, join, posix, resolve } from "node:path";
import type { Test } from "../../common/collections.ts";
import { isPageName, pathBelow } from "../../common/paths.ts";
import { realPathOrSame } from "../vault/system.ts";
import { enclosingVault, type Vault } from "../vault/vault.ts";
import { pathMatcher, rootedMatcher } from "./path-filter.ts";

type PathRole = "include" | "exclude";

/** Lets a test that names `a/Note` pass `a/Note.md`. */
const withoutExtension =
  (matches: Test<string>): Test<string> =>
  (path) =>
    isPageName(path) && matches(path.slice(0, path.lastIndexOf(".")));

/** The root of the vault, site or repository around the folder that was opened. */
const topOf = ({ root, kind }: Vault): string => enclosingVault(root) ?? kind.repository ?? kind.top;

/** As a path from `top`, if `typed` is a place on the disk within it. Symbolic links on the way are followed. */
function placeBelow(top: string, root: string, typed: string): string | undefined {
  // In the settings file and within quotes, no shell has replaced the `~`.
  const home = process.env.HOME ?? process.env.USERPROFILE;
  const absolute = home && /^~[/\\]/.test(typed) ? join(home, typed.slice(1)) : typed;
  const realTop = realPathOrSame(top);
  if (!isAbsolute(absolute)) {
    const path = pathBelow(realTop, realPathOrSame(resolve(root, typed)));
    return path === pathBelow(top, resolve(root, typed)) ? undefined : path;
  }
  return pathBelow(top, absolute) ?? pathBelow(realTop, absolute) ?? pathBelow(realTop, realPathOrSame(absolute));
}

/** What `typed` can mean, the plainest first: a path from the opened folder, on the disk, or from the vault around. */
function readingsOf(typed: string, vault: Vault, role: PathRole): Test<string>[] {
  const top = topOf(vault);
  const opened = pathBelow(top, vault.root) ?? "";
  const fromTop = (pattern: string): Test<string> => {
    const matches = rootedMatcher(pattern);
    return (path) => matches(posix.join(opened, path));
  };
  const place = placeBelow(top, vault.root, typed);
  const others = place === undefined ? [] : [fromTop(place)];
  // Whoever opens an excluded folder wants to see what is in it.
  if (opened !== "" && (role === "include" || !rootedMatcher(typed)(opened))) others.push(fromTop(typed));
  return [
    pathMatcher(typed),
    withoutExtension(rootedMatcher(typed)),
    ...others.flatMap((matches) => [matches, withoutExtension(matches)]),
  ];
}

/** The first reading that names a file, so that `Blog` means the folder even where there is a `Blog.md`. */
export function matcherIn(vault: Vault, typed: string, role: PathRole): Test<string> {
  const namesFile = (matches: Test<string>): boolean => vault.files.some(({ path }) => matches(path));
  const plain = pathMatcher(typed);
  if (namesFile(plain)) return plain;
  return [...readingsOf(typed, vault, role).slice(1), withoutExtension(plain)].find(namesFile) ?? plain;
}

/** Every reading at once, for an export: where it is not clear what was meant, all of it stays out. */
export function widestMatcherIn(vault: Vault, typed: string): Test<string> {
  const readings = [matcherIn(vault, typed, "exclude"), ...readingsOf(typed, vault, "exclude")];
  return (path) => readings.some((matches) => matches(path));
}

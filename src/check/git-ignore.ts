// Decides whether git ignores a link's target, which suggests that a build makes it.
import { dirname, extname, join, sep } from "node:path";
import type { Ignore } from "ignore";
import { memoize, memoizeWeak, type Test } from "../common/collections.ts";
import { folderOf, foldersAbove, pathBelow } from "../common/paths.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import type { Vault } from "../core/vault/vault.ts";
import type { FollowedLink } from "./scanned-file.ts";

/** Rewrites the patterns of `folder`'s `.gitignore` to match the same files from the repository's root. */
function patternsFromTop(text: string, folder: string): string[] {
  const lines = text.split(/\r?\n/);
  if (folder === "") return lines;
  const prefix = `/${folder.replace(/[\\*?[\]]/g, "\\$&")}/`;
  return lines.flatMap((line) => {
    const [, negation = "", pattern = ""] = /^(!?)(.*)$/s.exec(line) ?? [];
    const bare = pattern.replace(/\/? *$/, "");
    if (line.startsWith("#") || bare === "") return [];
    return negation + prefix + (bare.includes("/") ? pattern.replace(/^\//, "") : `**/${pattern}`);
  });
}

/** Returns a test that agrees with `git check-ignore` on an absolute path. A folder's path ends in a separator. */
export const gitIgnoresIn = memoizeWeak(({ kind, probe, root }: Vault): Test<string> => {
  const around = kind.sites.map(({ top }) => top).filter((top) => pathBelow(top, root) !== undefined);
  const top = kind.repository ?? around.at(-1) ?? root;
  const patternsIn = memoize((folder: string) => patternsFromTop(probe.text(join(top, folder, ".gitignore")), folder));
  // Join the patterns from the root down to `folder` in one list. As in git, the last match then wins, and no file in
  // an ignored folder can be included again.
  const rulesIn = memoize((folder: string): Ignore | null => {
    const folders = folder === "" ? [""] : [...foldersAbove(folder), folder];
    const local = patternsFromTop(probe.text(join(top, ".git/info/exclude")), "");
    const patterns = local.concat(folders.flatMap(patternsIn)).filter(Boolean);
    if (patterns.length === 0) return null;
    const ignore: typeof import("ignore") = require("ignore");
    return ignore({ ignorecase: false, allowRelativePaths: true }).add(patterns);
  });
  return (location) => {
    const path = pathBelow(top, location);
    return !!path && rulesIn(folderOf(path))?.ignores(location.endsWith(sep) ? `${path}/` : path) === true;
  };
});

/** A file name that no real pattern contains. If git ignores it, a wildcard or the whole folder is the cause. */
const ANY_NAME = "\ue000";

/** True if git ignores a path that the link may point to, but not the note that contains the link. */
export function leadsToIgnored({ link, source }: FollowedLink, { web, vault }: LinkGraph): boolean {
  if (!web || link.kind !== "markdown") return false;
  const isIgnored = gitIgnoresIn(vault);
  const { locations, roots } = web.candidates(link, source);
  const ignoresAll = (folder: string, extension = ""): boolean => isIgnored(join(folder, ANY_NAME + extension));
  // A site often ignores its whole build output (`*.html` or `public/`). Disregard such patterns, or every broken URL
  // would count as a file that a build makes.
  const isOutput = (location: string): boolean =>
    roots !== undefined &&
    (roots.some((root) => pathBelow(root, location) !== undefined && ignoresAll(root)) ||
      (location.endsWith(".html") && ignoresAll(dirname(location), ".html") && !ignoresAll(dirname(location))));
  // A missing path without an extension may be a folder.
  const isMade = (location: string): boolean =>
    (isIgnored(location) || (extname(location) === "" && isIgnored(join(location, sep)))) && !isOutput(location);
  return locations.some(isMade) && !isIgnored(source.location.toString());
}

// Decides whether git ignores a link's target, which suggests that a build makes it.
import { dirname, extname, join, sep } from "node:path";
import type { Ignore } from "ignore";
import { memoize, memoizeWeak, type Test } from "../common/collections.ts";
import { folderOf, foldersAbove, pathBelow } from "../common/paths.ts";
import type { LinkGraph } from "../core/graph/link-graph.ts";
import type { Vault } from "../core/vault/vault.ts";
import type { FollowedLink } from "./scanned-file.ts";

/** Rewrites the patterns of `folder`'s `.gitignore` so that they mean the same at the top of the repository. */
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
  // In one list, as in git, the last match wins and nothing within an ignored folder can be included again.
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

/** A name that only a wildcard matches. */
const ANY_NAME = "\ue000";

/** True if git ignores a path that the link may mean, and does not ignore the linking note. */
export function leadsToIgnored({ link, source }: FollowedLink, { web, vault }: LinkGraph): boolean {
  if (!web || link.kind !== "markdown") return false;
  const isIgnored = gitIgnoresIn(vault);
  const { locations, roots } = web.candidates(link, source);
  const ignoresAll = (folder: string, extension = ""): boolean => isIgnored(join(folder, ANY_NAME + extension));
  // On a site, `*.html` or a folder such as `public` is the build's output. It would excuse every address.
  const isOutput = (location: string): boolean =>
    roots !== undefined &&
    (roots.some((root) => pathBelow(root, location) !== undefined && ignoresAll(root)) ||
      (location.endsWith(".html") && ignoresAll(dirname(location), ".html") && !ignoresAll(dirname(location))));
  // A missing path without an extension may be a folder.
  const isMade = (location: string): boolean =>
    (isIgnored(location) || (extname(location) === "" && isIgnored(join(location, sep)))) && !isOutput(location);
  return locations.some(isMade) && !isIgnored(source.location.toString());
}

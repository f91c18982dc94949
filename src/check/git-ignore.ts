import { join } from "node:path";
import type { Ignore } from "ignore";
import { memoize, memoizeWeak } from "../common/collections.ts";
import { foldersUpFrom, pathBelow } from "../common/paths.ts";
import type { Vault } from "../core/vault/vault.ts";

/** Returns a predicate that is true if the repository's `.gitignore` files ignore an absolute path. */
export const gitIgnoresIn = memoizeWeak(({ kind, probe, root }: Vault): ((location: string) => boolean) => {
  const around = kind.sites.map(({ top }) => top).filter((top) => pathBelow(top, root) !== undefined);
  const top = kind.repository ?? around.at(-1) ?? root;
  const rulesIn = memoize((folder: string): Ignore | null => {
    const text = probe.text(join(folder, ".gitignore"));
    if (text === "") return null;
    const ignore: typeof import("ignore") = require("ignore");
    return ignore({ ignorecase: false, allowRelativePaths: true }).add(text);
  });
  return (location) => {
    // The nearest `.gitignore` with a matching rule wins.
    for (const folder of foldersUpFrom(location).slice(1)) {
      if (pathBelow(top, folder) === undefined) break;
      const path = pathBelow(folder, location);
      if (!path) continue;
      // The path may not exist yet, so test it both as a file and as a folder.
      const verdicts = [path, `${path}/`].map((each) => rulesIn(folder)?.test(each));
      if (verdicts.some((verdict) => verdict?.unignored)) return false;
      if (verdicts.some((verdict) => verdict?.ignored)) return true;
    }
    return false;
  };
});

// Stops a symbolic link from bringing an excluded file into an export under a second name.
import { relative, sep } from "node:path";
import { groupBy, type Test } from "../common/collections.ts";
import { formatOption } from "../common/option-names.ts";
import { isPageName, pathBelow } from "../common/paths.ts";
import type { VaultFile } from "../core/vault/file.ts";
import { Note } from "../core/vault/note.ts";
import { realPathOrSame } from "../core/vault/system.ts";
import type { Vault } from "../core/vault/vault.ts";

export interface SymlinkRules {
  followsOut: boolean;
  /** True if the file is selected under its own path, ignoring where a symlink points. */
  isWanted: Test<VaultFile>;
  /**
   * Tests a symlink target that is not a vault file against the exclusions. Takes the path relative to the vault root.
   */
  isExcluded: Test<string>;
}

/** Returns the selected files that must be left out because of where their symlink points, each with the reason. */
export function blockedSymlinks(
  vault: Vault,
  { followsOut, isWanted, isExcluded }: SymlinkRules,
): Map<VaultFile, string> {
  const blocked = new Map<VaultFile, string>();
  if (!vault.mayHaveSymlinks) return blocked;
  const realRoot = realPathOrSame(vault.root);
  for (const [real, names] of groupBy(vault.files, ({ location }) => realPathOrSame(location))) {
    const target = names.find(({ location }) => pathBelow(vault.root, String(location)) === pathBelow(realRoot, real));
    const causeFor = (link: VaultFile): string | undefined => {
      if (!(link instanceof Note) && isPageName(real)) return "is a symbolic link to a note";
      if (
        target ? !isWanted(target) : !names.every(isWanted) || isExcluded(relative(realRoot, real).replaceAll(sep, "/"))
      )
        return "is a symbolic link to a file that is left out";
      return target || followsOut
        ? undefined
        : `is reached by a symbolic link that leads out of the folder, or into a hidden one; ${formatOption("followSymlinks")} lets it in`;
    };
    for (const link of names) {
      const cause = link === target || !isWanted(link) ? undefined : causeFor(link);
      if (cause) blocked.set(link, cause);
    }
  }
  return blocked;
}

// A symbolic link gives a file a second name, under which it would slip past the choice of notes.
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
  /** By its own name, without regard to links. */
  isWanted: Test<VaultFile>;
  /** For what is no file of the vault, by the way to it from the root. */
  isExcluded: Test<string>;
}

/** The wanted files that are reached through a symbolic link and must stay out, each with the cause. */
export function barredSymlinks(
  vault: Vault,
  { followsOut, isWanted, isExcluded }: SymlinkRules,
): Map<VaultFile, string> {
  const realRoot = realPathOrSame(vault.root);
  const barred = new Map<VaultFile, string>();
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
        : `is reached by a symbolic link that leads out of the exported folder, or into a hidden one; ${formatOption("followSymlinks")} lets it in`;
    };
    for (const link of names) {
      const cause = link === target || !isWanted(link) ? undefined : causeFor(link);
      if (cause) barred.set(link, cause);
    }
  }
  return barred;
}

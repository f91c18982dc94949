import type { Test } from "../../common/collections.ts";
import { isPageName, pathBelow } from "../../common/paths.ts";
import type { VaultFile } from "./file.ts";
import { realPathOrSame } from "./system.ts";
import { enclosingVault, type Vault } from "./vault.ts";
import { isSkipped } from "./walk.ts";

/**
 * Returns a test for files that are symlinks to a note, a hidden file or a file outside the vault. A link named
 * `map.png` could otherwise leak any file to a page, archive or script.
 */
export function unsafeSymlinkTest({ root }: Vault): Test<VaultFile> {
  const top = enclosingVault(root) ?? root;
  const realTop = realPathOrSame(top);
  return ({ location }) => {
    const path = pathBelow(realTop, realPathOrSame(String(location)));
    const isDirect = path === pathBelow(top, String(location));
    return !isDirect && (path === undefined || isPageName(path) || path.split("/").some(isSkipped));
  };
}

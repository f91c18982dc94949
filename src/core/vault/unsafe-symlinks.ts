import type { Test } from "../../common/collections.ts";
import { isPageName, pathBelow } from "../../common/paths.ts";
import type { VaultFile } from "./file.ts";
import { realPathOrSame } from "./system.ts";
import { enclosingVault, type Vault } from "./vault.ts";
import { isSkipped } from "./walk.ts";

/** A symbolic link named `map.png` may lead to any file at all, which no page, archive or script may get. */
export function unsafeSymlinkTest({ root }: Vault): Test<VaultFile> {
  const top = enclosingVault(root) ?? root;
  const realTop = realPathOrSame(top);
  return ({ location }) => {
    const path = pathBelow(realTop, realPathOrSame(String(location)));
    const isDirect = path === pathBelow(top, String(location));
    return !isDirect && (path === undefined || isPageName(path) || path.split("/").some(isSkipped));
  };
}

import { statSync } from "node:fs";
import { join } from "node:path";
import { npm, requireWithinBudget, VERSION } from "./project.js";

/** Builds the npm tarball in a folder and returns its path. */
export function pack(folder) {
  npm(["pack", "--silent", "--pack-destination", folder]);
  const tarball = join(folder, `vori-${VERSION}.tgz`);
  console.error(requireWithinBudget("package", statSync(tarball).size));
  return tarball;
}

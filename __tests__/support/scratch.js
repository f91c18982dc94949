import { execFileSync } from "node:child_process";
import { chmodSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Creates the temporary folder in which tests write their vaults, and returns a function that removes it. */
export default function setup() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "vori-test-")));
  // Some tests run as another user, who must be able to enter the folder.
  chmodSync(folder, 0o755);
  process.env.VORI_TEST_SCRATCH = folder;
  return () => {
    execFileSync("chmod", ["-R", "u+rwX", folder]);
    rmSync(folder, { recursive: true });
  };
}

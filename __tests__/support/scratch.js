import { execFileSync } from "node:child_process";
import { chmodSync, mkdtempSync, realpathSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";

/** Makes the folder in which tests write their vaults, and gives the function that removes it. */
export default function setup() {
  const folder = realpathSync(mkdtempSync(join(tmpdir(), "vori-test-")));
  // Some tests run as another user, and some take permissions away.
  chmodSync(folder, 0o755);
  process.env.VORI_TEST_SCRATCH = folder;
  return () => {
    execFileSync("chmod", ["-R", "u+rwX", folder]);
    rmSync(folder, { recursive: true });
  };
}

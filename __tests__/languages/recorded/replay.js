// Replays recorded cases through the library. README.md describes the data.
import { cpSync, readdirSync, readFileSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { afterAll, beforeAll, describe, expect, test, vi } from "vitest";
import { memoize } from "../../../src/common/collections.ts";
import { openVault, VoriError } from "../../../src/index.ts";
import { folderOf } from "../../support/vaults.js";
import { DIFFERENCES } from "./differences.js";

/** The `file.mtime` of every note in the recorded answers. Git does not store modification times. */
const MODIFIED = new Date("2026-06-01T08:30:00Z");

/** Opens a temporary copy of a folder in `vaults/`, once for each test file. */
export const samplerVault = memoize((name) => {
  const root = folderOf({});
  cpSync(join(import.meta.dirname, "vaults", name), root, { recursive: true });
  for (const path of readdirSync(root, { recursive: true })) utimesSync(join(root, path), MODIFIED, MODIFIED);
  return openVault(root);
});

/** Returns null if vori rejects the query, which is how the plugin's errors are recorded. A crash still throws. */
export function nullIfRejected(error) {
  if (error instanceof VoriError) return null;
  throw error;
}

/** Defines a test for each case of `answers/NAME.json`. `compare` returns `[actual, recorded]` in comparable form. */
export function replay(name, compare) {
  const cases = JSON.parse(readFileSync(join(import.meta.dirname, "answers", `${name}.json`), "utf8"));
  const differences = DIFFERENCES[name] ?? {};

  describe(name, () => {
    beforeAll(() => void vi.stubEnv("TZ", "UTC"));
    afterAll(() => void vi.unstubAllEnvs());

    test("every listed difference names a case", () => {
      expect(cases.map(({ id }) => id)).toEqual(expect.arrayContaining(Object.keys(differences)));
    });

    for (const each of cases)
      test(each.id, async () => {
        const [actual, recorded] = await compare(each);
        if (each.id in differences) expect(actual, "This now agrees: update differences.js").not.toEqual(recorded);
        else expect(actual, each.query ?? each.script).toEqual(recorded);
      });
  });
}

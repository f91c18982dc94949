import { availableParallelism } from "node:os";
import { join } from "node:path";
import { defineConfig } from "vitest/config";
import { testSets } from "./__tests__/support/test-sets.js";
import { ROOT } from "./scripts/project.js";

/** Supplies `embedded:NAME`. The module fetches its text when it runs, so vitest's cache never holds a stale text. */
const embed = {
  name: "embed",
  resolveId: (id) => (id.startsWith("embedded:") ? `\0${id}` : undefined),
  load: (id) =>
    id.startsWith("\0embedded:")
      ? `import { embeddedText } from ${JSON.stringify(join(ROOT, "scripts/targets.js"))};
         export default embeddedText(${JSON.stringify(id.split(":")[1])});`
      : undefined,
};

export default defineConfig({
  plugins: [embed],
  test: {
    // No test measures time. These limits only end a test that hangs.
    testTimeout: 120_000 + 2000 * Number(process.env.FUZZ_SECONDS ?? 0),
    hookTimeout: 120_000,
    // The default leaves one core idle, which is half of a small machine.
    maxWorkers: availableParallelism(),
    experimental: { fsModuleCache: true, fsModuleCachePath: "build/vitest-cache" },
    // Node can load the built package as it is.
    server: { deps: { external: [join(ROOT, "dist/")] } },
    globalSetup: ["__tests__/support/global-setup.js"],
    projects: testSets().map((test) => ({ extends: true, test })),
  },
});

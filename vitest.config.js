import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: ["__tests__/**/*.test.js"],
    // No test measures time; this only ends one that hangs.
    testTimeout: 120_000 + 2000 * Number(process.env.FUZZ_SECONDS ?? 0),
    hookTimeout: 120_000,
    globalSetup: ["scripts/build-kernel.js", "scripts/build-sandbox.js", "__tests__/support/scratch.js"],
  },
});

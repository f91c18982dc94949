import { readFileSync } from "node:fs";
import { defineConfig } from "vitest/config";

/** The one text of `scripts/bundle.js` that the library's source needs. */
const mathStyle = {
  name: "math-style",
  resolveId: (id) => (id === "embedded:math-style" ? "\0math-style" : undefined),
  load: (id) =>
    id === "\0math-style"
      ? `export default ${JSON.stringify(readFileSync("node_modules/temml/dist/Temml-Local.css", "utf8"))}`
      : undefined,
};

export default defineConfig({
  plugins: [mathStyle],
  test: {
    include: ["__tests__/**/*.test.js"],
    // No test measures time; this only ends one that hangs.
    testTimeout: 120_000 + 2000 * Number(process.env.FUZZ_SECONDS ?? 0),
    hookTimeout: 120_000,
    globalSetup: ["scripts/build-kernel.js", "scripts/build-sandbox.js", "__tests__/support/scratch.js"],
  },
});

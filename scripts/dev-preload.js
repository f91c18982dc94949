// Lets Bun run src/ without bundling. It builds the generated modules if they are stale, each `embedded:` text only
// when the source imports it.
import { buildSync, embeddedText } from "./targets.js";

buildSync("kernel", "sandbox");
Bun.plugin({
  name: "embed",
  setup: (runtime) =>
    runtime.onLoad({ filter: /./, namespace: "embedded" }, ({ path }) => ({
      exports: { default: embeddedText(path) },
      loader: "object",
    })),
});

// A worker thread does not inherit the plugin, so have each one load this file too.
const threads = require("node:worker_threads");
threads.Worker = class extends threads.Worker {
  constructor(script, options) {
    super(script, { ...options, preload: [import.meta.path] });
  }
};

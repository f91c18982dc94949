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

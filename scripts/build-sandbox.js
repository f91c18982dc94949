// Bundles the programs and libraries that run inside the sandbox, and writes them to build/. A library is
// stored as its text, and a program as an image of the engine's memory after loading it.
import { join } from "node:path";
import { ROOT, withDependencies } from "./project.js";
import { writePacked } from "./write-packed.js";

export const PROGRAMS = {
  dataview: "src/languages/scripts/guest/dataview/main.ts",
  tasks: "src/languages/scripts/guest/tasks/main.ts",
  luxon: "node_modules/luxon/src/luxon.js",
  moment: "node_modules/moment/dist/moment.js",
  "remove-markdown": "node_modules/remove-markdown/index.js",
  selectors: "src/languages/scripts/guest/elements/selector-library.ts",
  web: "src/languages/scripts/guest/web/index.ts",
};

/** The packages that enter the sandbox as text. The bundler never sees them, but their licences must be listed. */
export const sandboxPackages = () => [
  join(ROOT, "node_modules/@jitl/quickjs-wasmfile-release-sync"),
  ...withDependencies("css-select"),
];

export async function buildSandbox() {
  const { buildImage } = await import("../src/languages/scripts/sandbox/programs.ts");
  for (const [name, entry] of Object.entries(PROGRAMS)) {
    const { outputs } = await Bun.build({
      entrypoints: [join(ROOT, entry)],
      format: "cjs",
      target: "browser",
      minify: true,
    });
    const source = await outputs[0].text();
    writePacked(name, entry.endsWith("/main.ts") ? buildImage(name, source) : source);
  }
}

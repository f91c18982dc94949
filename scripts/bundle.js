// What the package and the binaries share. These scripts run under Bun.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { programHelp } from "../src/cli/help.ts";
import { COMMANDS } from "../src/commands/index.ts";

export const ROOT = join(import.meta.dirname, "..");
export const VERSION = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).version;
export const PROGRAM = [join(ROOT, "src/main.ts"), join(ROOT, "src/mcp/worker.ts")];

export const buildPage = () =>
  Bun.build({
    entrypoints: [join(ROOT, "src/page/main.ts")],
    target: "browser",
    format: "iife",
    minify: true,
    metafile: true,
  });

// Built ahead: a build started from inside another build's plugin never finishes.
const pageScript = await (await buildPage()).outputs[0].text();

const EMBEDDED = {
  version: () => VERSION,
  help: async () => (await programHelp(COMMANDS)).join("\n"),
  sqlite: () => readFileSync(join(ROOT, "node_modules/sql.js/dist/sql-wasm.wasm"), "base64"),
  "page-style": () => readFileSync(join(ROOT, "src/page/style.css"), "utf8"),
  "page-script": () => pageScript,
};

const embed = {
  name: "embed",
  setup(build) {
    build.onResolve({ filter: /^embedded:/ }, ({ path }) => ({
      path: path.slice("embedded:".length),
      namespace: "embedded",
    }));
    build.onLoad({ filter: /./, namespace: "embedded" }, async ({ path }) => ({
      contents: await EMBEDDED[path](),
      loader: "text",
    }));
  },
};

/** Split into chunks, so that a command loads only its own code. All lie in one folder, where the server finds its worker. */
export const bundle = (options) =>
  Bun.build({
    format: "esm",
    splitting: true,
    minify: true,
    naming: { entry: "[name].js", chunk: "chunk-[hash].js" },
    plugins: [embed],
    metafile: true,
    ...options,
  });

export function compile(outfile, target) {
  return bundle({
    entrypoints: PROGRAM,
    target: "bun",
    bytecode: true,
    // Otherwise the binary would run the `preload` script of any bunfig.toml in the working directory.
    compile: { outfile, ...(target && { target }), autoloadBunfig: false, autoloadDotenv: false },
  });
}

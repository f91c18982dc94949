// What the package and the binaries share. It runs under Bun.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { deflateSync } from "node:zlib";
import buildKernel from "./build-kernel.js";
import buildSandbox, { SANDBOX_PACKAGES } from "./build-sandbox.js";
import { licensesOf } from "./licenses.js";
import { ROOT, requireWithinBudget, VERSION } from "./project.js";

await buildKernel();
await buildSandbox();
// The source loads only once those two are there.
const { programHelp } = await import("../src/cli/help.ts");
const { COMMAND_GROUPS } = await import("../src/commands/index.ts");
const { settableOptions } = await import("./config-schema.js");

export const PROGRAM = [join(ROOT, "src/main.ts"), join(ROOT, "src/mcp/worker.ts")];

// Built ahead: a build that is started from another build's plugin never finishes.
const page = await Bun.build({
  entrypoints: [join(ROOT, "src/browser/graph/main.ts")],
  target: "browser",
  format: "iife",
  minify: true,
  metafile: true,
});

const embedded = {
  version: VERSION,
  help: (await programHelp(COMMAND_GROUPS)).join("\n"),
  flags: JSON.stringify(await settableOptions(), (key, value) => (key === "description" ? undefined : value)),
  // Compressed, it takes half the room, and a few milliseconds to unpack.
  sqlite: deflateSync(readFileSync(join(ROOT, "node_modules/sql.js/dist/sql-wasm.wasm")), { level: 9 }).toString(
    "base64",
  ),
  "page-style": readFileSync(join(ROOT, "src/browser/graph/style.css"), "utf8"),
  "math-style": readFileSync(join(ROOT, "node_modules/temml/dist/Temml-Local.css"), "utf8"),
  "page-script": await page.outputs[0].text(),
  licenses: "",
};

const embed = {
  name: "embed",
  setup(build) {
    build.onResolve({ filter: /^embedded:/ }, ({ path }) => ({ path: path.split(":")[1], namespace: "embedded" }));
    build.onLoad({ filter: /./, namespace: "embedded" }, ({ path }) => ({ contents: embedded[path], loader: "text" }));
  },
};

/** Split into chunks, so that a command loads only its own code. All lie in one folder, where the server finds its worker. */
export const bundle = (options, plugins = []) =>
  Bun.build({
    format: "esm",
    splitting: true,
    minChunkSize: 30_000,
    minify: true,
    naming: { entry: "[name].js", chunk: "chunk-[hash].js" },
    // Otherwise Bun takes micromark's development build, which checks and logs at every character.
    define: { "process.env.NODE_ENV": '"production"' },
    // sql.js would tell every MCP client that its JavaScript build is deprecated.
    drop: ["console.warn"],
    plugins: [embed, ...plugins],
    ...options,
  });

// A first build tells which packages are bundled, and so whose licences go into the real one.
const draft = await bundle({ entrypoints: PROGRAM, target: "bun", metafile: true });
export const LICENSES = licensesOf([
  ...[draft, page].flatMap(({ metafile }) => Object.keys(metafile.inputs)),
  ...SANDBOX_PACKAGES,
  // A little of their support code is compiled into the kernel.
  join(ROOT, "node_modules/assemblyscript"),
  join(ROOT, "node_modules/binaryen"),
]);
embedded.licenses = LICENSES;
const bytes = draft.outputs.reduce((sum, { size }) => sum + size, LICENSES.length);
requireWithinBudget("The bundle", bytes);

export function compile(outfile, options = {}) {
  return bundle({
    entrypoints: PROGRAM,
    target: "bun",
    bytecode: true,
    compile: {
      outfile,
      ...options,
      // Runs are short, so the optimising compilers wait four times as long as usual.
      jitPolicy: 4,
      // Otherwise the binary would run the `preload` script of any bunfig.toml in the working directory.
      autoloadBunfig: false,
      autoloadDotenv: false,
    },
  });
}

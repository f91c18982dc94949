// The bundler settings that the npm package and the binaries share. Runs under Bun.
import { existsSync, readFileSync, statSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { sandboxPackages } from "./build-sandbox.js";
import { EMBEDDED, requireEmbedded } from "./embedded.js";
import { licensesOf } from "./licenses.js";
import { ROOT, requireWithinBudget } from "./project.js";
import { build, embeddedFile } from "./targets.js";

export const PROGRAM = ["main.ts", "mcp/worker.ts", "web/page-worker.ts"].map((path) => join(ROOT, "src", path));

/** A plugin that supplies each module `embedded:NAME` from `texts`. */
const embed = (texts) => ({
  name: "embed",
  setup(bundler) {
    bundler.onResolve({ filter: /^embedded:/ }, ({ path }) => ({ path: path.split(":")[1], namespace: "embedded" }));
    bundler.onLoad({ filter: /./, namespace: "embedded" }, ({ path }) => {
      requireEmbedded(path);
      return { contents: texts[path], loader: "text" };
    });
  },
});

/** Builds every text ahead of bundling, because a `Bun.build` that is started from a plugin never finishes. */
async function embeddedTexts() {
  const names = Object.keys(EMBEDDED).filter((name) => name !== "licenses");
  await build("kernel", "sandbox", ...names.map((name) => `embedded:${name}`));
  return Object.fromEntries(names.map((name) => [name, readFileSync(join(ROOT, embeddedFile(name)), "utf8")]));
}

/** Third-party files that are shipped although they are not inputs of the main bundle. */
const otherShippedFiles = async () => [
  ...(await Promise.all(Object.values(EMBEDDED).map(({ bundledFiles }) => bundledFiles?.() ?? []))).flat(),
  ...sandboxPackages(),
  // A little of these two packages' support code is compiled into the kernel.
  join(ROOT, "node_modules/assemblyscript"),
  join(ROOT, "node_modules/binaryen"),
];

/** Bundles with `Bun.build`, and returns its outputs and the text of the licences. */
export async function bundle(options, plugins = []) {
  const texts = await embeddedTexts();
  const otherFiles = await otherShippedFiles();
  async function bundleWith(licenses) {
    const { outputs, metafile } = await Bun.build({
      format: "esm",
      // Chunks let a command load only its own code. They all go in one folder, where the servers find their workers.
      splitting: true,
      minChunkSize: 30_000,
      naming: { entry: "[name].js", chunk: "chunk-[hash].js" },
      minify: true,
      metafile: true,
      // Otherwise Bun takes micromark's development build, which checks and logs at every character.
      define: { "process.env.NODE_ENV": '"production"' },
      // sql.js would warn every MCP client that its JavaScript build is deprecated.
      drop: ["console.warn"],
      plugins: [embed({ ...texts, licenses }), ...plugins],
      ...options,
    });
    return { outputs, licenses: licensesOf([...Object.keys(metafile.inputs), ...otherFiles]) };
  }

  // The bundle embeds the licences of its packages, which are known only after bundling. So embed the text of the last
  // build, and bundle a second time only if that text turns out to be out of date.
  const cache = join(ROOT, "build/licenses.txt");
  const previous = existsSync(cache) ? readFileSync(cache, "utf8") : "";
  const result = await bundleWith(previous);
  if (result.licenses === previous) return result;
  writeFileSync(cache, result.licenses);
  return bundleWith(result.licenses);
}

export async function compile(outfile, options = {}) {
  const { outputs } = await bundle({
    entrypoints: PROGRAM,
    target: "bun",
    bytecode: true,
    // The Windows runtime is 6 MB larger. Compiling deeply nested functions on first use keeps that binary in budget.
    ...(options.target?.includes("windows") && { bytecodeDepth: 2 }),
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
  requireWithinBudget("binary", statSync(outputs[0].path).size);
}

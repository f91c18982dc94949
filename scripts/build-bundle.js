// Builds the npm package's code into dist/: the program, the library and the licences.
import { cpSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { bundle, PROGRAM } from "./bundle.js";
import { ROOT } from "./project.js";

const outdir = join(ROOT, "dist");

export async function buildBundle() {
  // The kernel's JavaScript build and the sandbox's engine and programs are large and seldom needed. Node would parse
  // them along with any chunk that held them, so each stays a file of its own.
  const separateFiles = new Set();
  const keepSeparate = {
    name: "keep separate",
    setup: (build) =>
      build.onResolve({ filter: /^#(?:kernel\/script$|sandbox\/)/ }, ({ path }) => {
        const name = `${path.slice(1).replace("/", "-")}.cjs`;
        separateFiles.add(name);
        return { path: `./${name}`, external: true };
      }),
  };
  const entrypoints = [...PROGRAM, join(ROOT, "src/index.ts")];
  const { outputs, licenses } = await bundle({ entrypoints, target: "node" }, [keepSeparate]);

  rmSync(outdir, { recursive: true, force: true });
  for (const output of outputs) await Bun.write(join(outdir, output.path), output);
  for (const name of separateFiles) {
    const file = join(ROOT, "build", name);
    // The sandbox's files are compressed already.
    if (name.startsWith("sandbox-")) cpSync(file, join(outdir, name));
    else await Bun.build({ entrypoints: [file], target: "node", format: "cjs", minify: true, naming: name, outdir });
  }
  writeFileSync(join(outdir, "LICENSES.txt"), `${licenses}\n`);
}

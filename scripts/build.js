// Builds dist/: the program, the library, its declarations and the licences.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { bundle, LICENSES, PROGRAM } from "./bundle.js";
import { npm, ROOT } from "./project.js";

/** Node would parse the kernel's JavaScript build on every start if it were in a chunk, and hardly ever needs it. */
const SCRIPT = "kernel-script.cjs";
const scriptApart = {
  name: "script apart",
  setup: (build) => build.onResolve({ filter: /^#kernel\/script$/ }, () => ({ path: `./${SCRIPT}`, external: true })),
};

/** Likewise the sandbox's engine and programs, which would be in the chunk of every Tasks query. */
const sandboxFiles = new Set();
const sandboxApart = {
  name: "sandbox apart",
  setup: (build) =>
    build.onResolve({ filter: /^#sandbox\// }, ({ path }) => {
      const name = `${path.replace("#sandbox/", "sandbox-")}.cjs`;
      sandboxFiles.add(name);
      return { path: `./${name}`, external: true };
    }),
};

const outdir = join(ROOT, "dist");
rmSync(outdir, { recursive: true, force: true });
await bundle({ entrypoints: [...PROGRAM, join(ROOT, "src/index.ts")], target: "node", outdir }, [
  scriptApart,
  sandboxApart,
]);
for (const name of sandboxFiles) cpSync(join(ROOT, "build", name), join(outdir, name));
await Bun.build({
  entrypoints: [join(ROOT, "build", SCRIPT)],
  target: "node",
  format: "cjs",
  minify: true,
  naming: SCRIPT,
  outdir,
});
writeFileSync(join(outdir, "LICENSES.txt"), `${LICENSES}\n`);

// tsc declares every file. Only those that the library's surface names are kept.
const declared = join(outdir, "declared");
const emit = [
  "--noEmit",
  "false",
  "--declaration",
  "--emitDeclarationOnly",
  "--rootDir",
  "src",
  "--outDir",
  "dist/declared",
];
npm(["exec", "--global=false", "--", "tsc", ...emit], { stdio: "inherit" });
writeFileSync(join(declared, "index.d.ts"), await (await import("./declarations.js")).libraryDeclarations());
const findingShape = join(declared, "common/finding-shape.d.ts");
const ruleNames = (await import("../src/check/rules.ts")).RULE_NAMES.map((name) => `"${name}"`).join(" | ");
writeFileSync(findingShape, readFileSync(findingShape, "utf8").replace("RuleName = string", `RuleName = ${ruleNames}`));
const needed = new Set(["index.d.ts"]);
for (const file of needed) {
  cpSync(join(declared, file), join(outdir, "types", file));
  for (const [, path] of readFileSync(join(declared, file), "utf8").matchAll(/from "(\..+)\.ts"/g))
    needed.add(join(dirname(file), `${path}.d.ts`));
}
rmSync(declared, { recursive: true });

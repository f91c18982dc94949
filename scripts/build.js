// Builds dist/: the program, the library and its declarations.
import { rmSync } from "node:fs";
import { join } from "node:path";
import { bundle, PROGRAM, ROOT } from "./bundle.js";

const outdir = join(ROOT, "dist");
rmSync(outdir, { recursive: true, force: true });
await bundle({ entrypoints: [...PROGRAM, join(ROOT, "src/index.ts")], target: "node", outdir });

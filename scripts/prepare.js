// npm runs this after an install in a checkout, before packing, and when installing from a git URL.
import { existsSync } from "node:fs";
import { join } from "node:path";
import { npm, ROOT } from "./project.js";

// A global install from git brings no build tools. Installing them runs this script again, and that run builds.
const hasTools = existsSync(join(ROOT, "node_modules/bun"));
const task = hasTools ? ["run", "--silent", "build"] : ["ci", "--include=dev", "--no-audit", "--no-fund"];
// Print to standard error, because `npm pack --json` needs standard output for itself.
npm([...task, "--global=false"], { stdio: ["ignore", 2, 2] });

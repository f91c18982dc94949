// Usage: bun scripts/build.js TARGET...
// Brings the targets up to date. `targets.js` lists them.
import { build } from "./targets.js";

await build(...process.argv.slice(2));

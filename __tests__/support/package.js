// The library as the npm package ships it, rebuilt first if it is stale. `library.js` gives the same from the source.
import { join } from "node:path";
import { ROOT } from "../../scripts/project.js";
import { buildSync } from "../../scripts/targets.js";

buildSync("bundle");
export const library = await import(join(ROOT, "dist/index.js"));
export const { openVault } = library;

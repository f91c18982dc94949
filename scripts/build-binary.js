import { join } from "node:path";
import { compile } from "./bundle.js";
import { ROOT } from "./project.js";

await compile(join(ROOT, "bin/vori"));

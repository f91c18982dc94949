import { join } from "node:path";
import { compile, ROOT } from "./bundle.js";

await compile(join(ROOT, "bin/vori"));

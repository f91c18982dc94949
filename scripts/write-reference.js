import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./project.js";
import { referencePage } from "./reference.js";

writeFileSync(join(ROOT, "docs/reference.md"), await referencePage());

import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { configSchema } from "./config-schema.js";
import { ROOT } from "./project.js";
import { referencePage } from "./reference.js";

writeFileSync(join(ROOT, "docs/reference.md"), await referencePage());
writeFileSync(join(ROOT, "vori.schema.json"), await configSchema());

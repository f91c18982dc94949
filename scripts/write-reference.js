import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./project.js";
import { build } from "./targets.js";

// These two import the source, which cannot load before the kernel is built.
await build("kernel");
const { configSchema } = await import("./config-schema.js");
const { referencePage } = await import("./reference.js");

writeFileSync(join(ROOT, "docs/reference.md"), await referencePage());
writeFileSync(join(ROOT, "vori.schema.json"), await configSchema());

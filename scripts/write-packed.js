import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { deflateRawSync } from "node:zlib";
import { ROOT } from "./project.js";

/** Writes the module `#sandbox/NAME`, which exports the content deflated and in base64. */
export function writePacked(name, content) {
  const packed = deflateRawSync(content, { level: 9 }).toString("base64");
  writeFileSync(join(ROOT, `build/sandbox-${name}.cjs`), `module.exports = "${packed}";\n`);
}

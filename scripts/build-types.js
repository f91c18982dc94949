// Writes the library's type declarations to dist/types/.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { RULE_NAMES } from "../src/check/rules.ts";
import { libraryDeclarations } from "./declarations.js";
import { patch } from "./patch.js";
import { npm, ROOT } from "./project.js";

export async function buildTypes() {
  const [declared, types] = [join(ROOT, "build/declared"), join(ROOT, "dist/types")];
  for (const folder of [declared, types]) rmSync(folder, { recursive: true, force: true });
  const emit = "--noEmit false --declaration --emitDeclarationOnly --rootDir src --outDir build/declared".split(" ");
  npm(["exec", "--global=false", "--", "tsc", ...emit], { stdio: "inherit" });

  writeFileSync(join(declared, "index.d.ts"), await libraryDeclarations());
  const findingShape = join(declared, "common/finding-shape.d.ts");
  const ruleNames = RULE_NAMES.map((name) => `"${name}"`).join(" | ");
  writeFileSync(
    findingShape,
    patch(readFileSync(findingShape, "utf8"), /RuleName = string/, `RuleName = ${ruleNames}`),
  );

  // tsc declares every source file. Keep only those that index.d.ts imports, directly or not.
  const needed = new Set(["index.d.ts"]);
  for (const file of needed) {
    cpSync(join(declared, file), join(types, file));
    for (const [, path] of readFileSync(join(declared, file), "utf8").matchAll(/from "(\..+)\.ts"/g))
      needed.add(join(dirname(file), `${path}.d.ts`));
  }
  rmSync(declared, { recursive: true });
}

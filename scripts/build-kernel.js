// Compiles src/core/kernel into build/: as WebAssembly with SIMD, and as JavaScript for systems that cannot load that.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { patch } from "./patch.js";
import { ROOT } from "./project.js";

const SOURCE = join(ROOT, "src/core/kernel");
const BUILD = join(ROOT, "build");
// The kernel never frees memory, so it needs no garbage collector. Bounds checks are off, because WebAssembly itself
// confines every access to the kernel's memory.
const OPTIONS = ["-O3", "--runtime", "stub", "--use", "abort=", "--noAssert", "--uncheckedBehavior", "always"];

async function compile(...options) {
  const { default: asc } = await import("assemblyscript/asc");
  let binary;
  const { error, stderr } = await asc.main(
    ["index.ts", "--baseDir", SOURCE, "-o", "kernel.wasm", ...OPTIONS, ...options],
    {
      writeFile(_name, contents) {
        binary = Buffer.from(contents);
      },
    },
  );
  if (error) throw new Error(`${error.message}\n${stderr}`);
  return binary;
}

/** Binaryen's JavaScript is a module that imports the host and starts at once. This keeps only its function `asmFunc`. */
export function extractInstantiate(module) {
  const withoutStart = patch(module, /var retasmFunc.*/s, "");
  return `${patch(withoutStart, /^import .*/gm, "")}exports.instantiate = asmFunc;\n`;
}

export async function buildKernel() {
  const { default: binaryen } = await import("binaryen");
  const wasm = await compile("--enable", "simd");
  const script = extractInstantiate(binaryen.readBinary(await compile("--disable", "bulk-memory")).emitAsmjs());
  writeFileSync(join(BUILD, "kernel-wasm.cjs"), `module.exports = "${wasm.toString("base64")}";\n`);
  writeFileSync(join(BUILD, "kernel-script.cjs"), script);
}

// Compiles src/core/kernel into build/: as WebAssembly with SIMD, and as JavaScript for where that does not load.
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { ROOT } from "./project.js";

const SOURCE = join(ROOT, "src/core/kernel");
const BUILD = join(ROOT, "build");
// Nothing is freed, so there is no collector. WebAssembly itself keeps every access within the kernel's memory.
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

/** Binaryen writes a module that imports the host and starts at once. Only its function `asmFunc` is wanted. */
async function asScript(binary) {
  const { default: binaryen } = await import("binaryen");
  const text = binaryen.readBinary(binary).emitAsmjs();
  return `${text.slice(0, text.indexOf("var retasmFunc")).replace(/^import .*/gm, "")}exports.instantiate = asmFunc;\n`;
}

function sourceHash() {
  const sources = readdirSync(SOURCE, { recursive: true }).filter((path) => path.endsWith(".ts"));
  const others = ["src/common/limits.ts", "scripts/build-kernel.js", "package-lock.json"];
  const paths = [...sources.sort().map((path) => join(SOURCE, path)), ...others.map((path) => join(ROOT, path))];
  return paths.reduce((hash, path) => hash.update(readFileSync(path)), createHash("sha256")).digest("hex");
}

/** It takes some seconds, so it is skipped while the source is the same. */
export default async function buildKernel() {
  const stamp = join(BUILD, "kernel.sha256");
  const hash = sourceHash();
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === hash) return;
  const wasm = await compile("--enable", "simd");
  const script = await asScript(await compile("--disable", "bulk-memory"));
  mkdirSync(BUILD, { recursive: true });
  writeFileSync(join(BUILD, "kernel-wasm.cjs"), `module.exports = "${wasm.toString("base64")}";\n`);
  writeFileSync(join(BUILD, "kernel-script.cjs"), script);
  writeFileSync(stamp, hash);
}

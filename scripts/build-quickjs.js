// Patches the WebAssembly build of QuickJS so that the host can stop it, and writes it to build/.
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { patch } from "./patch.js";
import { ROOT } from "./project.js";
import { writePacked } from "./write-packed.js";

const DIST = join(ROOT, "node_modules/@jitl/quickjs-wasmfile-release-sync/dist");

/** The package minifies all names to a letter or two. These tables are for the version that package.json pins. */
const IMPORTS = { a: "memory", k: "growMemory", m: "localTime", n: "timeZone", p: "now", s: "callHost" };
const SUPPORT_EXPORTS = { u: "initialize", Ma: "setStack", Oa: "getStack" };
/** Imports for aborting, streams, the environment, timers, modules and interrupts. The host makes each a no-op. */
const UNUSED_IMPORTS = [..."bcdefghijloqrt"];

/** Reads the names of the exports from the package's loader, which has statements such as `c._malloc=b.v`. */
export function exportNames(loader) {
  const named = [...loader.matchAll(/\bc\._(\w+)=\s*b\.([\w$]+)/g)].map(([, name, short]) => [short, name]);
  if (named.length === 0) throw new Error("The loader of QuickJS names no exports. Was the package upgraded?");
  return { ...Object.fromEntries(named), ...SUPPORT_EXPORTS };
}

function importName(module, short) {
  if (module === "a" && Object.hasOwn(IMPORTS, short)) return IMPORTS[short];
  if (module === "a" && UNUSED_IMPORTS.includes(short)) return `unused ${short}`;
  throw new Error(`QuickJS has the unknown import "${module}" "${short}". Was the package upgraded?`);
}

const ITERATIONS_PER_TICK = 200_000;

const TICK_DECLARATIONS = `
  (import "host" "tick" (func $tick))
  (global $turns (mut i32) (i32.const ${ITERATIONS_PER_TICK}))`;

/** QuickJS's promise rejection tracker is the only function pointer of this type, and the package cannot set it. */
const TRACKER_TYPE = /\(type (\$\w+) \(func \(param i32 i64 i64 i32 i32\)\)\)/;

/** The last parameter receives the function pointer, which the direct call no longer needs. */
const TRACKER_DECLARATION = `
  (import "host" "trackRejection" (func $trackRejection (param i32 i64 i64 i32 i32 i32)))`;

const COUNT_ITERATION = `
  (global.set $turns (i32.sub (global.get $turns) (i32.const 1)))
  (if (i32.eqz (global.get $turns))
    (then (global.set $turns (i32.const ${ITERATIONS_PER_TICK})) (call $tick)))`;

/**
 * Patches the engine in WebAssembly's text format. QuickJS checks for interrupts only between the steps of a script, and
 * one step, such as a search in a long text, can take hours. So every loop of the engine is made to count its iterations
 * and to call the host's `tick` regularly. Calls of the promise rejection tracker go to the host too, and imports and
 * exports get readable names.
 */
export function patchEngine(original, exports) {
  let text = patch(
    original,
    /\(import "([^"]*)" "([^"]*)"/g,
    (_, module, short) => `(import "host" "${importName(module, short)}"`,
  );
  text = patch(text, /\(export "([\w$]+)"/g, (_, short) => `(export "${exports[short] ?? short}"`);
  const expected = [
    ...Object.values(IMPORTS).map((name) => `(import "host" "${name}"`),
    ...Object.values(exports).map((name) => `(export "${name}"`),
  ];
  const missing = expected.find((declaration) => !text.includes(declaration));
  if (missing) throw new Error(`QuickJS lacks ${missing}). Was the package upgraded?`);
  text = patch(text, /^ \(import .*\n(?! \(import )/m, (last) => `${last}${TRACKER_DECLARATION}${TICK_DECLARATIONS}\n`);
  const trackerCall = new RegExp(`\\(call_indirect \\$0 \\(type \\${TRACKER_TYPE.exec(text)?.[1] ?? "$"}\\)`, "g");
  text = patch(text, trackerCall, () => "(call $trackRejection");
  return patch(text, /^ *\(loop .*/gm, (opening) => opening + COUNT_ITERATION);
}

export async function buildQuickJs() {
  const { default: binaryen } = await import("binaryen");
  const source = binaryen.readBinary(readFileSync(join(DIST, "emscripten-module.wasm")));
  source.setFeatures(binaryen.Features.All);
  const exports = exportNames(readFileSync(join(DIST, "emscripten-module.browser.mjs"), "utf8"));
  const engine = binaryen.parseText(patchEngine(source.emitText(), exports));
  const { BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SignExt } = binaryen.Features;
  engine.setFeatures(BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SignExt);
  if (!engine.validate()) throw new Error("The patched QuickJS is not valid WebAssembly.");
  // These settings are global, and compiling the kernel changes them. Setting them here makes the output reproducible.
  binaryen.setOptimizeLevel(3);
  binaryen.setShrinkLevel(0);
  binaryen.setGenerateStackIR(true);
  binaryen.setOptimizeStackIR(true);
  writePacked("engine", engine.emitBinary());
}

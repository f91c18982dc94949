// Puts into build/ what the sandbox is made of: QuickJS as WebAssembly, and the programs that run within it.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { existsSync, mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { deflateRawSync } from "node:zlib";
import { ROOT } from "./project.js";

const BUILD = join(ROOT, "build");
const QUICKJS = join(ROOT, "node_modules/@jitl/quickjs-wasmfile-release-sync");

/** The package shortens all names to a letter or two. These hold for the version that package.json pins. */
const IMPORTS = { a: "memory", k: "growMemory", m: "localTime", n: "timeZone", p: "now", s: "callHost" };
const SUPPORT_EXPORTS = { u: "initialize", Ma: "setStack", Oa: "getStack" };

/** The package's loader gives the other exports their names, in statements such as `c._malloc=b.v`. */
function exportNames() {
  const loader = readFileSync(join(QUICKJS, "dist/emscripten-module.browser.mjs"), "utf8");
  const named = [...loader.matchAll(/\bc\._(\w+)=\s*b\.([\w$]+)/g)].map(([, name, short]) => [short, name]);
  return { ...Object.fromEntries(named), ...SUPPORT_EXPORTS };
}

const TURNS_BETWEEN_TICKS = 200_000;

const TICKING = `
  (import "host" "tick" (func $tick))
  (global $turns (mut i32) (i32.const ${TURNS_BETWEEN_TICKS}))`;

const COUNT_A_TURN = `
  (global.set $turns (i32.sub (global.get $turns) (i32.const 1)))
  (if (i32.eqz (global.get $turns))
    (then (global.set $turns (i32.const ${TURNS_BETWEEN_TICKS})) (call $tick)))`;

/**
 * QuickJS can be interrupted only between the steps of a script, and one step, such as a search in a long text, can
 * take hours. So every loop of the engine itself is made to count its turns, and to call the host now and then.
 */
async function stoppableEngine(original) {
  const { default: binaryen } = await import("binaryen");
  const names = exportNames();
  const source = binaryen.readBinary(original);
  source.setFeatures(binaryen.Features.All);
  const text = source
    .emitText()
    .replace(/\(import "a" "(\w+)"/g, (_, short) => `(import "host" "${IMPORTS[short] ?? `unused ${short}`}"`)
    .replace(/\(export "([\w$]+)"/g, (_, short) => `(export "${names[short] ?? short}"`)
    .replace(/^ \(import .*\n(?! \(import )/m, (lastImport) => `${lastImport}${TICKING}\n`)
    .replace(/^ *\(loop .*/gm, (opening) => opening + COUNT_A_TURN);
  const engine = binaryen.parseText(text);
  const { BulkMemory, BulkMemoryOpt, MutableGlobals, NontrappingFPToInt, SignExt } = binaryen.Features;
  engine.setFeatures(BulkMemory | BulkMemoryOpt | MutableGlobals | NontrappingFPToInt | SignExt);
  if (!engine.validate()) throw new Error("QuickJS is no longer valid once its loops count their turns.");
  return engine.emitBinary();
}

function writePacked(name, content) {
  const packed = deflateRawSync(content, { level: 9 }).toString("base64");
  writeFileSync(join(BUILD, `sandbox-${name}.cjs`), `module.exports = "${packed}";\n`);
}

/** It takes some seconds, so it is skipped while the package and this file are the same. */
async function buildEngine() {
  const original = readFileSync(join(QUICKJS, "dist/emscripten-module.wasm"));
  const recipe = readFileSync(join(ROOT, "scripts/build-sandbox.js"));
  const hash = createHash("sha256").update(original).update(recipe).digest("hex");
  const stamp = join(BUILD, "sandbox.sha256");
  if (existsSync(stamp) && readFileSync(stamp, "utf8") === hash) return;
  writePacked("engine", await stoppableEngine(original));
  writeFileSync(stamp, hash);
}

const PROGRAMS = {
  dataview: "src/languages/scripts/guest/dataview/main.ts",
  tasks: "src/languages/scripts/guest/tasks/main.ts",
  luxon: "node_modules/luxon/src/luxon.js",
  moment: "node_modules/moment/dist/moment.js",
  selectors: "src/languages/scripts/guest/elements/selector-library.ts",
};

/** The folder of a package as it is found from another folder, and those of all that it needs. */
function withDependencies(name, from) {
  const folder = join(from, "node_modules", name);
  if (!existsSync(folder)) return withDependencies(name, dirname(from));
  const { dependencies = {} } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  return [folder, ...Object.keys(dependencies).flatMap((each) => withDependencies(each, folder))];
}

/** The packages that go into the sandbox as text, so that no bundler's list of inputs names them. */
export const SANDBOX_PACKAGES = [QUICKJS, ...withDependencies("css-select", ROOT)];

/** The tests start this under Node, so Bun is run as a program. */
function bundled(entry) {
  const bun = process.versions.bun ? process.execPath : join(ROOT, "node_modules/bun/bin/bun.exe");
  const flags = ["--format=cjs", "--target=browser", "--minify"];
  return execFileSync(bun, ["build", entry, ...flags], { cwd: ROOT, encoding: "utf8" });
}

export default async function buildSandbox() {
  mkdirSync(BUILD, { recursive: true });
  await buildEngine();
  for (const [name, entry] of Object.entries(PROGRAMS)) writePacked(name, bundled(entry));
}

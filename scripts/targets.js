// The build's targets: what each one reads and writes, and how to bring it up to date. A target is rebuilt only when
// the hash of its inputs has changed. This file loads under Node too, but the recipes (`run`) need Bun.
import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { isFresh, rebuild } from "./build-cache.js";
import { buildSandbox, PROGRAMS } from "./build-sandbox.js";
import { EMBEDDED, requireEmbedded } from "./embedded.js";
import { BUN, ROOT } from "./project.js";

/** The default inputs. Only a slow target needs a narrower list. */
const ALL_SOURCE = ["src", "scripts", "LICENSE", "tsconfig.json", "package.json", "package-lock.json"];
/** npm rewrites this file on every install, so it stands for the contents of `node_modules/`. */
const INSTALLED_PACKAGES = "node_modules/.package-lock.json";

const manifest = (name) => `node_modules/${name}/package.json`;
export const embeddedFile = (name) => `build/embedded/${name}.txt`;

export const MAN_PAGE = "dist/vori.1";

const TARGETS = {
  kernel: {
    inputs: [
      ...["src/core/kernel", "src/common/limits.ts", "scripts/build-kernel.js", "scripts/patch.js"],
      ...["assemblyscript", "binaryen"].map(manifest),
    ],
    outputs: ["build/kernel-wasm.cjs", "build/kernel-script.cjs"],
    run: async () => (await import("./build-kernel.js")).buildKernel(),
  },
  quickjs: {
    inputs: [
      ...["scripts/build-quickjs.js", "scripts/patch.js", "scripts/write-packed.js"],
      ...["@jitl/quickjs-wasmfile-release-sync", "binaryen"].map(manifest),
    ],
    outputs: ["build/sandbox-engine.cjs"],
    run: async () => (await import("./build-quickjs.js")).buildQuickJs(),
  },
  sandbox: {
    needs: ["quickjs"],
    outputs: Object.keys(PROGRAMS).map((name) => `build/sandbox-${name}.cjs`),
    run: buildSandbox,
  },
  bundle: {
    needs: ["kernel", "sandbox"],
    outputs: ["dist/main.js", "dist/index.js", "dist/LICENSES.txt"],
    run: async () => (await import("./build-bundle.js")).buildBundle(),
  },
  types: {
    needs: ["bundle"],
    outputs: ["dist/types"],
    run: async () => (await import("./build-types.js")).buildTypes(),
  },
  man: {
    needs: ["bundle"],
    outputs: [MAN_PAGE],
    run: async () => Bun.write(join(ROOT, MAN_PAGE), await (await import("./man-page.js")).manPage()),
  },
  binary: {
    needs: ["kernel", "sandbox"],
    outputs: [process.platform === "win32" ? "bin/vori.exe" : "bin/vori"],
    run: async () => (await import("./bundle.js")).compile(join(ROOT, "bin/vori")),
  },
  ...Object.fromEntries(
    Object.entries(EMBEDDED).map(([name, { text, ...target }]) => [
      `embedded:${name}`,
      {
        ...target,
        outputs: [embeddedFile(name)],
        run: async () => Bun.write(join(ROOT, embeddedFile(name)), await text()),
      },
    ]),
  ),
};

/** Returns the named targets and everything that they need, in the order in which to build them. */
function plan(names) {
  const withNeeds = (name) => {
    if (!Object.hasOwn(TARGETS, name))
      throw new Error(`There is no build target "${name}". The targets are ${Object.keys(TARGETS).join(", ")}.`);
    return [...(TARGETS[name].needs ?? []).flatMap(withNeeds), name];
  };
  return [...new Set(names.flatMap(withNeeds))].map((name) => ({
    name,
    root: ROOT,
    inputs: [...ALL_SOURCE, INSTALLED_PACKAGES],
    ...TARGETS[name],
  }));
}

/** Brings the targets up to date within this process, which must be Bun. */
export async function build(...names) {
  for (const target of plan(names)) await rebuild(target);
}

/** Brings the targets up to date from Node or Bun. Starts a build process only if one of them is stale. */
export function buildSync(...names) {
  if (plan(names).every(isFresh)) return;
  // Standard output may belong to a pipe, as in `npm run dev`.
  execFileSync(BUN, ["scripts/build.js", ...names], { cwd: ROOT, stdio: ["ignore", 2, 2] });
}

/** Returns the current text of the module `embedded:NAME`. */
export function embeddedText(name) {
  requireEmbedded(name);
  buildSync(`embedded:${name}`);
  return readFileSync(join(ROOT, embeddedFile(name)), "utf8");
}

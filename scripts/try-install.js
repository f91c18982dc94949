// Installs vori outside the checkout as its users do, and runs it. The git install takes the last commit.
import assert from "node:assert/strict";
import { execFileSync } from "node:child_process";
import { cpSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { pack } from "./pack.js";
import { npm, ROOT } from "./project.js";

const scratch = mkdtempSync(join(tmpdir(), "vori-install-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
const vault = join(ROOT, "examples/vault");
const run = (program, args, cwd = scratch) => execFileSync(program, args, { cwd, encoding: "utf8" });
// Drop the variables that `npm run` sets, which would point the installs below back at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_registry)|^INIT_CWD$/.test(name)),
);

function installGlobally(name, ...source) {
  const prefix = join(scratch, name);
  npm(["install", "--global", "--prefix", prefix, "--no-audit", "--no-fund", ...source], { cwd: scratch, env });
  const vori = join(prefix, "bin/vori");
  assert.equal(run(vori, ["orphans", vault, "--select", "name"]), "Thyme\nPond ideas\n");
  assert.equal(run(vori, ["sql", vault, "select count(*) from notes"]), "21\n");
  assert.match(readFileSync(join(prefix, "lib/node_modules/vori/dist/LICENSES.txt"), "utf8"), /^sql\.js /m);
  console.log(`Installed and ran from ${name}.`);
}

const tarball = pack(scratch);
installGlobally("tarball", tarball);
installGlobally("git", "--install-links", `git+${pathToFileURL(ROOT)}`);

const project = join(scratch, "consumer");
cpSync(join(ROOT, "__tests__/consumer"), project, { recursive: true });
npm(["install", "--no-audit", "--no-fund", tarball], { cwd: project, env });
run(join(ROOT, "node_modules/.bin/tsc"), [], project);
assert.equal(run(process.execPath, ["main.js", vault], project), "Tomatoes,Basil\nnot-found\n");
console.log("Compiled and ran a TypeScript project that imports the library.");

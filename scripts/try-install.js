// Installs vori outside the checkout as its users do, and runs it. The git install takes the last commit.

import assert from "node:assert/strict";
import { execFileSync, spawn } from "node:child_process";
import { cpSync, mkdirSync, mkdtempSync, readFileSync, rmSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { createInterface } from "node:readline";
import { pathToFileURL } from "node:url";
import { packArchive } from "./archive.js";
import { pack } from "./pack.js";
import { npm, ROOT, VERSION } from "./project.js";
import { buildSync } from "./targets.js";

const scratch = mkdtempSync(join(tmpdir(), "vori-install-"));
process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
const vault = join(ROOT, "examples/vault");
const run = (program, args, cwd = scratch) => execFileSync(program, args, { cwd, encoding: "utf8" });
// Drop the variables that `npm run` sets, which would point the installs below back at the checkout.
const env = Object.fromEntries(
  Object.entries(process.env).filter(([name]) => !/^npm_(?!config_registry)|^INIT_CWD$/.test(name)),
);

/** Starts `vori serve` on the loopback address, and fetches a note's page and the script that it loads. */
async function checkServe(vori) {
  const server = spawn(vori, ["serve", vault, "--port", "0", "--no-token"], {
    stdio: ["ignore", "pipe", "inherit"],
    timeout: 60_000,
  });
  try {
    const { value: address } = await createInterface(server.stdout)[Symbol.asyncIterator]().next();
    const page = await (await fetch(new URL("/vault/Dashboard.md", address))).text();
    assert.match(page, /<table[\s\S]*Tomatoes/);
    assert.equal((await fetch(new URL(/<script[^>]* src="([^"]+)"/.exec(page)[1], address))).status, 200);
  } finally {
    server.kill();
  }
}

async function installGlobally(name, ...source) {
  const prefix = join(scratch, name);
  npm(["install", "--global", "--prefix", prefix, "--no-audit", "--no-fund", ...source], { cwd: scratch, env });
  const vori = join(prefix, "bin/vori");
  assert.equal(run(vori, ["orphans", vault, "--select", "name"]), "Thyme\nPond ideas\n");
  assert.equal(run(vori, ["sql", vault, "select count(*) from notes"]), "21\n");
  assert.equal(run(vori, ["--version"]), `${VERSION}\n`);
  const packaged = (path) => readFileSync(join(prefix, "lib/node_modules/vori", path), "utf8");
  assert.match(packaged("dist/LICENSES.txt"), /^sql\.js /m);
  assert.match(packaged("skills/vori/SKILL.md"), /^name: vori$/m);
  assert.ok(packaged("CHANGELOG.md").includes(`## ${VERSION}`));
  assert.ok(readFileSync(join(prefix, "share/man/man1/vori.1"), "utf8").includes(`"vori ${VERSION}"`));
  await checkServe(vori);
  console.log(`Installed and ran from ${name}.`);
}

const tarball = pack(scratch);
await installGlobally("tarball", tarball);
await installGlobally("git", "--install-links", `git+${pathToFileURL(ROOT)}`);

// A release archive, packed with this machine's binary.
const [staged, unpacked] = [join(scratch, "staged"), join(scratch, "unpacked")];
buildSync("binary");
cpSync(join(ROOT, "bin/vori"), join(staged, "vori"));
packArchive(join(scratch, "vori.tar.gz"), staged, "vori");
mkdirSync(unpacked);
run("tar", ["-xzf", "../vori.tar.gz"], unpacked);
for (const name of ["vori.1", "completions/vori.bash", "completions/_vori", "completions/vori.fish"])
  assert.match(readFileSync(join(unpacked, name), "utf8"), /backlinks/);
await checkServe(join(unpacked, "vori"));
console.log("Unpacked and ran a release archive.");

const project = join(scratch, "consumer");
cpSync(join(ROOT, "__tests__/consumer"), project, { recursive: true });
npm(["install", "--no-audit", "--no-fund", tarball], { cwd: project, env });
run(join(ROOT, "node_modules/.bin/tsc"), [], project);
assert.equal(run(process.execPath, ["main.js", vault], project), "Tomatoes,Basil\nnot-found\n");
console.log("Compiled and ran a TypeScript project that imports the library.");

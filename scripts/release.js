// Fills release/ with a compressed binary for each platform, the npm tarball, the licences and the SHA-256 sums of them all.

import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { packArchive } from "./archive.js";
import { pack } from "./pack.js";
import { compileFor, isWindows, PLATFORMS } from "./platforms.js";
import { ROOT } from "./project.js";
import { embeddedText } from "./targets.js";

const LICENSES = embeddedText("licenses");
const folder = join(ROOT, "release");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);

const megabytes = (path) => `${(statSync(path).size / 1e6).toFixed(0)} MB`;

for (const platform of Object.keys(PLATFORMS)) {
  const cwd = mkdtempSync(join(tmpdir(), "vori-release-"));
  const binary = await compileFor(platform, cwd);
  // Windows also gets a zip, which Explorer opens without another tool.
  for (const name of [`${platform}.tar.gz`, ...(isWindows(platform) ? [`${platform}.zip`] : [])]) {
    packArchive(join(folder, name), cwd, binary);
    console.error(`${name}: ${megabytes(join(folder, name))}, unpacked ${megabytes(join(cwd, binary))}`);
  }
  rmSync(cwd, { recursive: true });
}
pack(folder);
writeFileSync(join(folder, "LICENSES.txt"), `${LICENSES}\n`);

const sumOf = (name) =>
  createHash("sha256")
    .update(readFileSync(join(folder, name)))
    .digest("hex");
const sums = readdirSync(folder)
  .sort()
  .map((name) => `${sumOf(name)}  ${name}\n`)
  .join("");
writeFileSync(join(folder, "SHA256SUMS"), sums);
console.log(sums);

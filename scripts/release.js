// Fills release/ with a compressed binary for each platform, the npm tarball, the licences and the SHA-256 sums of them all.
import { execFileSync } from "node:child_process";
import { createHash } from "node:crypto";
import { mkdirSync, mkdtempSync, readdirSync, readFileSync, rmSync, statSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { compile, LICENSES } from "./bundle.js";
import { pack } from "./pack.js";
import { npm, ROOT } from "./project.js";

/** By the name of the archive: Bun's target, and the npm package that holds its runtime. */
const PLATFORMS = {
  "vori-linux-x64": ["bun-linux-x64", "@oven/bun-linux-x64"],
  "vori-linux-arm64": ["bun-linux-arm64", "@oven/bun-linux-aarch64"],
  "vori-macos-x64": ["bun-darwin-x64", "@oven/bun-darwin-x64"],
  "vori-macos-arm64": ["bun-darwin-arm64", "@oven/bun-darwin-aarch64"],
  "vori-windows-x64": ["bun-windows-x64", "@oven/bun-windows-x64"],
};

const folder = join(ROOT, "release");
rmSync(folder, { recursive: true, force: true });
mkdirSync(folder);

for (const [name, [target, runtime]] of Object.entries(PLATFORMS)) {
  // Through npm and not by Bun's own download, so that a configured registry is used.
  const cwd = mkdtempSync(join(tmpdir(), "vori-runtime-"));
  execFileSync("tar", ["-xzf", npm(["pack", "--silent", `${runtime}@${Bun.version}`], { cwd }).trim()], { cwd });
  const executablePath = join(cwd, "package/bin", name.startsWith("vori-windows") ? "bun.exe" : "bun");
  const binary = name.startsWith("vori-windows") ? "vori.exe" : "vori";
  await compile(join(cwd, binary), { target, executablePath });
  writeFileSync(join(cwd, "LICENSES.txt"), `${LICENSES}\n`);
  const archive = join(folder, `${name}.tar.gz`);
  execFileSync("tar", ["-czf", archive, binary, "LICENSES.txt"], { cwd });
  const megabytes = (path) => `${(statSync(path).size / 1e6).toFixed(0)} MB`;
  console.error(`${name}.tar.gz: ${megabytes(archive)}, unpacked ${megabytes(join(cwd, binary))}`);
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

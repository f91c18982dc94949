// Builds the binary for another system than the one at hand. It runs under Bun.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { compile } from "./bundle.js";
import { npm, ROOT } from "./project.js";

/** By the name of the archive: Bun's target, and the npm package that holds its runtime. */
export const PLATFORMS = {
  "vori-linux-x64": ["bun-linux-x64", "@oven/bun-linux-x64"],
  "vori-linux-arm64": ["bun-linux-arm64", "@oven/bun-linux-aarch64"],
  "vori-macos-x64": ["bun-darwin-x64", "@oven/bun-darwin-x64"],
  "vori-macos-arm64": ["bun-darwin-arm64", "@oven/bun-darwin-aarch64"],
  "vori-windows-x64": ["bun-windows-x64", "@oven/bun-windows-x64"],
};

export const isWindows = (platform) => platform.startsWith("vori-windows");

/** Through npm and not by Bun's own download, so that a configured registry is used. It is kept in `build/`. */
function runtimeOf(platform) {
  const [target, name] = PLATFORMS[platform];
  const cwd = join(ROOT, "build/runtimes", `${target}-${Bun.version}`);
  const file = isWindows(platform) ? "bun.exe" : "bun";
  if (!existsSync(join(cwd, file))) {
    mkdirSync(cwd, { recursive: true });
    const tarball = npm(["pack", "--silent", `${name}@${Bun.version}`], { cwd }).trim();
    execFileSync("tar", ["-xzf", tarball], { cwd });
    renameSync(join(cwd, "package/bin", file), join(cwd, file));
    rmSync(join(cwd, tarball));
  }
  return join(cwd, file);
}

/** Puts the binary in `folder`, and gives its name. */
export async function compileFor(platform, folder) {
  const binary = isWindows(platform) ? "vori.exe" : "vori";
  await compile(join(folder, binary), { target: PLATFORMS[platform][0], executablePath: runtimeOf(platform) });
  return binary;
}

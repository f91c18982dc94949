// Cross-compiles the binary for other platforms. Runs under Bun.
import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, renameSync, rmSync } from "node:fs";
import { join } from "node:path";
import { compile } from "./bundle.js";
import { npm, ROOT } from "./project.js";

/** Maps each release archive's name to Bun's target and the npm package that contains that target's runtime. */
export const PLATFORMS = {
  "vori-linux-x64": ["bun-linux-x64", "@oven/bun-linux-x64"],
  "vori-linux-arm64": ["bun-linux-arm64", "@oven/bun-linux-aarch64"],
  "vori-macos-x64": ["bun-darwin-x64", "@oven/bun-darwin-x64"],
  "vori-macos-arm64": ["bun-darwin-arm64", "@oven/bun-darwin-aarch64"],
  "vori-windows-x64": ["bun-windows-x64", "@oven/bun-windows-x64"],
};

export const isWindows = (platform) => platform.startsWith("vori-windows");

/**
 * Returns the path of Bun's runtime for a platform, cached in `build/`. npm downloads it, so that a configured registry
 * is used.
 */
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

/** Compiles the binary into `folder` and returns its file name. */
export async function compileFor(platform, folder) {
  const binary = isWindows(platform) ? "vori.exe" : "vori";
  await compile(join(folder, binary), { target: PLATFORMS[platform][0], executablePath: runtimeOf(platform) });
  return binary;
}

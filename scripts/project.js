import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const VERSION = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).version;

const BUDGET_BYTES = 6_000_000;

export function requireWithinBudget(what, bytes) {
  const size = `${(bytes / 1e6).toFixed(2)} MB`;
  if (bytes > BUDGET_BYTES) throw new Error(`${what} takes ${size}, over the budget of ${BUDGET_BYTES / 1e6} MB.`);
  console.error(`${what}: ${size}`);
}

/** Gives what it prints. On Windows, npm is a script that only a shell starts. */
export const npm = (args, options) =>
  execFileSync("npm", args, {
    cwd: ROOT,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
    shell: process.platform === "win32",
    ...options,
  });

import { execFileSync } from "node:child_process";
import { existsSync, readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { fileURLToPath } from "node:url";

export const ROOT = fileURLToPath(new URL("..", import.meta.url));
export const VERSION = JSON.parse(readFileSync(join(ROOT, "package.json"), "utf8")).version;

/** The pinned Bun. Its npm package gives the executable this name on every system. */
export const BUN = join(ROOT, "node_modules/bun/bin/bun.exe");

const BUDGET_MEGABYTES = { package: 5, binary: 140 };

/** Throws if the packed `package` or a `binary` is too large, and otherwise returns a line that states its size. */
export function requireWithinBudget(kind, bytes) {
  const size = `The ${kind} takes ${(bytes / 1e6).toFixed(2)} MB`;
  const budget = BUDGET_MEGABYTES[kind];
  if (bytes > budget * 1e6) throw new Error(`${size}, over the budget of ${budget} MB.`);
  return `${size} of its budget of ${budget} MB.`;
}

/** Runs npm and returns its standard output. On Windows, npm is a script that needs a shell. */
export const npm = (args, options) =>
  execFileSync("npm", args, {
    cwd: ROOT,
    encoding: "utf8",
    stdio: ["ignore", "pipe", "inherit"],
    shell: process.platform === "win32",
    ...options,
  });

/** Lists the folders of a package and of all that it depends on. */
export function withDependencies(name, from = ROOT, found = new Set()) {
  const folder = join(from, "node_modules", name);
  if (!existsSync(folder)) return from === ROOT ? found : withDependencies(name, dirname(from), found);
  if (found.has(folder) || name.startsWith("@types/")) return found;
  found.add(folder);
  const { dependencies = {} } = JSON.parse(readFileSync(join(folder, "package.json"), "utf8"));
  for (const dependency of Object.keys(dependencies)) withDependencies(dependency, folder, found);
  return found;
}

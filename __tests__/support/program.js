import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { ROOT } from "../../scripts/project.js";

export { ROOT };
export const EXAMPLES = join(ROOT, "examples/vault");
export const BUNDLE = [process.execPath, join(ROOT, "bin/vori.js")];
export const BINARY = [join(ROOT, "bin/vori")];
export const PATH = `${join(ROOT, "bin")}:${process.env.PATH}`;
export const BUILDS = [
  ["the bundle", BUNDLE],
  ["the binary", BINARY],
];

export function vori(args, { build = BINARY, env, ...options } = {}) {
  const settings = { encoding: "utf8", maxBuffer: 1 << 29, timeout: 60_000, ...options };
  return spawnSync(build[0], [...build.slice(1), ...args], {
    ...settings,
    env: { ...process.env, VORI_VAULT: "", ...env },
  });
}

export const json = (args, options) => JSON.parse(vori([...args, "--json"], options).stdout);

/** Runs a line of Bash in which `vori` is the binary. */
export function shell(line, { env, ...options } = {}) {
  return vori(["-c", line], { build: ["bash"], env: { PATH, ...env }, ...options });
}

/** The path of another program. A test that needs a missing one is skipped, unless `.ci/run` has installed them all. */
export function tool(name) {
  const path = shell(`command -v ${name}`).stdout.trim();
  if (!path && process.env.VORI_TEST_ALL_TOOLS) throw new Error(`${name} is not installed.`);
  return path;
}

/** What a line of Bash shows on a terminal of that width, with both streams as they come. */
export function onTerminal(line, { width = 80, env, ...options } = {}) {
  const settings = { LINE: line, WIDTH: String(width), NO_COLOR: "1", TERM: "xterm", ...env };
  const command = `"${join(ROOT, "node_modules/.bin/bun")}" "${join(ROOT, "__tests__/support/terminal.js")}"`;
  return shell(command, { env: settings, ...options }).stdout.replace(/\r+\n/g, "\n");
}

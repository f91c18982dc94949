// Runs other programs than vori. Nothing here needs a build.
import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { BUN, ROOT } from "../../scripts/project.js";

export { ROOT };
export const EXAMPLES = join(ROOT, "examples/vault");

/** Runs a command to its end, without the developer's own `VORI_VAULT`. */
export function run([program, ...args], { env, ...options } = {}) {
  const settings = { encoding: "utf8", maxBuffer: 1 << 29, timeout: 60_000, ...options };
  return spawnSync(program, args, { ...settings, env: { ...process.env, VORI_VAULT: "", ...env } });
}

export const bash = (line, options) => run(["bash", "-c", line], options);

/** Returns the path of a program, or "" so that its tests can be skipped. Under `.ci/run`, a missing one is an error. */
export function tool(name) {
  const path = bash(`command -v ${name}`).stdout.trim();
  if (!path && process.env.VORI_TEST_ALL_TOOLS) throw new Error(`${name} is not installed.`);
  return path;
}

/** Returns what a line of Bash prints on a terminal of the given width, with both streams interleaved. */
export function bashOnTerminal(line, { width = 80, env, ...options } = {}) {
  const settings = { LINE: line, WIDTH: String(width), NO_COLOR: "1", TERM: "xterm", ...env };
  const command = [BUN, join(ROOT, "__tests__/support/terminal.js")];
  return run(command, { env: settings, ...options }).stdout.replace(/\r+\n/g, "\n");
}

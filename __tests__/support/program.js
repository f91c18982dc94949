// Runs the built program. Each build is brought up to date when a test first uses it.
import { dirname, join } from "node:path";
import { pathToFileURL } from "node:url";
import { buildSync } from "../../scripts/targets.js";
import { bash, bashOnTerminal, ROOT, run } from "./system.js";

export { EXAMPLES, ROOT, tool } from "./system.js";

/** Wraps the words of a command so that reading any of them first builds the target. */
function builtOnFirstUse(target, command) {
  let isBuilt = false;
  return new Proxy(command, {
    get(words, key) {
      if (!isBuilt) buildSync(target);
      isBuilt = true;
      return words[key];
    },
  });
}

export const BUNDLE = builtOnFirstUse("bundle", [process.execPath, join(ROOT, "bin/vori.js")]);
export const BINARY = builtOnFirstUse("binary", [join(ROOT, "bin/vori")]);
export const BUILDS = [
  ["the bundle", BUNDLE],
  ["the binary", BINARY],
];

export const vori = (args, { build = BINARY, ...options } = {}) => run([...build, ...args], options);

export const json = (args, options) => JSON.parse(vori([...args, "--json"], options).stdout);

/** Returns a `PATH` on which `vori` is the binary. */
export const pathWithBinary = () => `${dirname(BINARY[0])}:${process.env.PATH}`;

const withBinary = ({ env, ...options } = {}) => ({ ...options, env: { PATH: pathWithBinary(), ...env } });

/** Runs a line of Bash in which `vori` is the binary. */
export const shell = (line, options) => bash(line, withBinary(options));

/** Like `shell`, but returns what the line prints on a terminal of `width` columns. */
export const onTerminal = (line, options) => bashOnTerminal(line, withBinary(options));

const FAST_CLOCK = pathToFileURL(join(ROOT, "__tests__/support/fast-clock.js"));
/** The environment in which either build reaches the time limits of scripts at once. */
export const FAST_CLOCK_ENV = { NODE_OPTIONS: `--import=${FAST_CLOCK}`, BUN_OPTIONS: `--preload=${FAST_CLOCK}` };

import { join } from "node:path";
import { ROOT } from "../project.js";

export const BINARY = join(ROOT, "bin/vori");
export const hasRipgrep = Bun.which("rg") !== null;
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export function measure(command) {
  const start = performance.now();
  const { exitCode } = Bun.spawnSync(command, { stdout: "ignore", stderr: "ignore" });
  // ripgrep exits with 1 when nothing matches, and `check` when it finds problems. Neither is a failure.
  if (exitCode !== 0 && !(exitCode === 1 && (command[0] === "rg" || command.includes("check"))))
    throw new Error(`${command.join(" ")} ended with ${exitCode}`);
  return { milliseconds: performance.now() - start };
}

/**
 * Measures a command's peak memory with GNU time. On Linux, the peak reported to a parent process includes the parent's
 * own memory.
 */
export function peakBytes(command) {
  if (!Bun.which("time")) return Number.NaN;
  const { stderr } = Bun.spawnSync(["time", "-f", "%M", ...command], { stdout: "ignore" });
  return Number(stderr.toString().trim().split("\n").at(-1)) * 1024;
}

/**
 * Times `run` and prints one table row. Runs alternate with ripgrep's, so that a busy moment slows both. The first pair
 * only warms the cache.
 */
export async function row(label, run, peak, vault, runs) {
  const ripgrep = ["rg", "--no-config", "--no-ignore", "-c", "-t", "md", "zzzqqq", vault];
  const pairs = [];
  for (let turn = 0; turn <= runs; turn++) pairs.push([await run(turn), hasRipgrep && measure(ripgrep)]);
  pairs.shift();
  const time = median(pairs.map(([ours]) => ours.milliseconds)).toFixed(0);
  const memory = (peak() / 2 ** 20).toFixed(0);
  const ratio = hasRipgrep
    ? median(pairs.map(([ours, theirs]) => ours.milliseconds / theirs.milliseconds)).toFixed(1)
    : "-";
  console.log(`| ${label} | ${time} | ${memory} | ${ratio} |`);
}

import { join } from "node:path";
import { ROOT } from "../project.js";

export const BINARY = join(ROOT, "bin/vori");
export const hasRipgrep = Bun.which("rg") !== null;
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

export function measure(command) {
  const start = performance.now();
  const { exitCode } = Bun.spawnSync(command, { stdout: "ignore", stderr: "ignore" });
  // For ripgrep and for `check`, 1 is an answer too.
  if (exitCode !== 0 && !(exitCode === 1 && (command[0] === "rg" || command.includes("check"))))
    throw new Error(`${command.join(" ")} ended with ${exitCode}`);
  return { milliseconds: performance.now() - start };
}

/** Through GNU time, since on Linux the peak that a parent is told of includes the parent's own memory. */
export function peakBytes(command) {
  if (!Bun.which("time")) return Number.NaN;
  const { stderr } = Bun.spawnSync(["time", "-f", "%M", ...command], { stdout: "ignore" });
  return Number(stderr.toString().trim().split("\n").at(-1)) * 1024;
}

/** Each run is followed by one of ripgrep, so that a busy moment slows both. The first pair only warms the cache. */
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

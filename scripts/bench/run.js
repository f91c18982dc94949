// Usage: npm run bench -- [a number of notes to generate, or a vault's path]...
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { ROOT } from "../project.js";
import { generateVault } from "./generate.js";

const BINARY = join(ROOT, "bin/vori");
const hasRipgrep = Bun.which("rg") !== null;
const median = (numbers) => numbers.toSorted((a, b) => a - b)[numbers.length >> 1];

function measure(command) {
  const start = performance.now();
  const { exitCode, resourceUsage } = Bun.spawnSync(command, { stdout: "ignore", stderr: "ignore" });
  // For ripgrep and for `check`, 1 is an answer too.
  if (exitCode !== 0 && !(exitCode === 1 && (command[0] === "rg" || command.includes("check"))))
    throw new Error(`${command.join(" ")} ended with ${exitCode}`);
  return { milliseconds: performance.now() - start, bytes: resourceUsage.maxRSS };
}

/** Each run is followed by one of ripgrep, so that a busy moment slows both. The first pair only warms the cache. */
function row(label, command, vault, runs) {
  const ripgrep = ["rg", "--no-config", "--no-ignore", "-c", "-t", "md", "zzzqqq", vault];
  const pairs = Array.from({ length: runs + 1 }, () => [measure(command), hasRipgrep && measure(ripgrep)]).slice(1);
  const time = median(pairs.map(([ours]) => ours.milliseconds)).toFixed(0);
  const memory = (median(pairs.map(([ours]) => ours.bytes)) / 2 ** 20).toFixed(0);
  const ratio = hasRipgrep
    ? median(pairs.map(([ours, theirs]) => ours.milliseconds / theirs.milliseconds)).toFixed(1)
    : "-";
  console.log(`| ${label} | ${time} | ${memory} | ${ratio} |`);
}

const ask = (...args) =>
  Bun.spawnSync([BINARY, ...args])
    .stdout.toString()
    .trim();

function benchmark(title, vault, givenNote) {
  const size = Number(ask("list", vault, "--count"));
  const note =
    givenNote ?? ask("graph", vault, "--sort", "incoming:desc", "--limit", "10", "--select", "path").split("\n").at(-1);
  const commands = [
    ["links", note],
    ["backlinks", note],
    ["search", "spaced repetition"],
    ["query", "--tag", "status=evergreen"],
    ["query", "--filter", 'status == "evergreen"'],
    ...["recent", "orphans", "tags", "list", "tasks", "graph", "check"].map((name) => [name]),
    ["sql", "select key, count(*) from notes join properties using (path) group by key"],
  ];
  const runs = size > 20_000 ? 3 : 9;
  console.log(
    `\n${title}: ${size} notes, median of ${runs} runs\n\n| Command | ms | Peak MiB | × ripgrep |\n| --- | --: | --: | --: |`,
  );
  for (const [name, ...rest] of commands)
    row(name === "query" ? `query ${rest[0]}` : name, [BINARY, name, vault, ...rest, "--json"], vault, runs);
  row("orphans, under Node", ["node", join(ROOT, "bin/vori.js"), "orphans", vault, "--json"], vault, runs);
}

console.log(`${cpus().length} × ${cpus()[0].model}${hasRipgrep ? "" : "; install ripgrep for the ratios"}`);
for (const subject of process.argv.length > 2 ? process.argv.slice(2) : ["1000", "10000", "100000"]) {
  if (!/^\d+$/.test(subject)) {
    benchmark(subject, resolve(process.env.INIT_CWD ?? ".", subject));
    continue;
  }
  const vault = mkdtempSync(join(tmpdir(), "vori-bench-"));
  try {
    benchmark("Generated", vault, generateVault(vault, Math.max(20, Number(subject))));
  } finally {
    rmSync(vault, { recursive: true });
  }
}

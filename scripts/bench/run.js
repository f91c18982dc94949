// Usage: npm run bench -- [a number of notes to generate, or a vault's path]...
import { mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { ROOT } from "../project.js";
import { generateVault } from "./generate.js";
import { BINARY, hasRipgrep, measure, peakBytes, row } from "./timing.js";
import { warmRows } from "./warm.js";

const ask = (...args) =>
  Bun.spawnSync([BINARY, ...args])
    .stdout.toString()
    .trim();

async function benchmark(title, vault, givenNote) {
  const size = Number(ask("list", vault, "--count"));
  const linked = ask("graph", vault, "--sort", "incoming:desc", "--limit", "20", "--select", "path")
    .split("\n")
    .slice(-11);
  const note = givenNote ?? linked[0];
  const tag = ask("tags", vault, "--key", "#tags", "--limit", "1", "--select", "value");
  const commands = {
    links: [note],
    backlinks: [note],
    search: ["spaced repetition"],
    "search, a common word": ["the", "--limit", "10"],
    "search --any": ["how do I review my project notes", "--any", "--limit", "10"],
    related: [note],
    "query --tag": ["--tag", "status=evergreen"],
    "query --filter": ["--filter", 'status == "evergreen"'],
    recent: ["--by", "date"],
    ...Object.fromEntries(["orphans", "tags", "list", "tasks", "graph", "check"].map((name) => [name, []])),
    "graph --metrics": ["--metrics"],
    "tasks --query": ["--query", "not done"],
    dataview: [`TABLE status, length(file.inlinks) FROM #${tag} SORT file.name`],
    "dataview --js": [
      "--js",
      'dv.table(["Note", "In"], dv.pages().limit(1000).map((p) => [p.file.link, p.file.inlinks.length]))',
    ],
    sql: ["select key, count(*) from notes join properties using (path) group by key"],
  };
  const runs = size > 20_000 ? 3 : 9;
  console.log(
    `\n${title}: ${size} notes, median of ${runs} runs\n\n| Command | ms | Peak MiB | × ripgrep |\n| --- | --: | --: | --: |`,
  );
  const time = (label, ...command) =>
    row(
      label,
      () => measure(command),
      () => peakBytes(command),
      vault,
      runs,
    );
  for (const [label, rest] of Object.entries(commands))
    await time(label, BINARY, label.split(/\W/)[0], vault, ...rest, "--json");
  await time("export", BINARY, "export", vault);
  await time("orphans, under Node", "node", join(ROOT, "bin/vori.js"), "orphans", vault, "--json");
  await warmRows(vault, linked, runs, givenNote !== undefined);
}

console.log(`${cpus().length} × ${cpus()[0].model}${hasRipgrep ? "" : "; install ripgrep for the ratios"}`);
for (const subject of process.argv.length > 2 ? process.argv.slice(2) : ["1000", "10000", "100000"]) {
  if (!/^\d+$/.test(subject)) {
    await benchmark(subject, resolve(process.env.INIT_CWD ?? ".", subject));
    continue;
  }
  const vault = mkdtempSync(join(tmpdir(), "vori-bench-"));
  try {
    await benchmark("Generated", vault, generateVault(vault, Math.max(20, Number(subject))));
  } finally {
    rmSync(vault, { recursive: true });
  }
}

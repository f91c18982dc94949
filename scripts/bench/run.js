// Times the commands beside ripgrep, and optionally beside another build. `docs/performance.md` describes the output.
import { existsSync, mkdtempSync, rmSync } from "node:fs";
import { cpus, tmpdir } from "node:os";
import { join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { ROOT } from "../project.js";
import { generateVault } from "./generate.js";
import { serverRows } from "./servers.js";
import { commandSubject, hasRipgrep, printHeader, printRow } from "./timing.js";

const USAGE = "Usage: npm run bench -- [--against BINARY] [--rounds N] [--only PATTERN] [NOTE_COUNT | VAULT]...";
const BINARY = join(ROOT, "bin/vori");

function fail(message) {
  console.error(`${message}\n${USAGE}`);
  process.exit(2);
}

const isCount = (text) => /^[1-9]\d*$/.test(text);

/** Resolves a path from where the user stands, since npm runs a script in the project's root. */
function existingPath(path) {
  const full = resolve(process.env.INIT_CWD ?? ".", path);
  return existsSync(full) ? full : fail(`"${path}" does not exist.`);
}

function readArguments() {
  try {
    const options = { against: { type: "string" }, rounds: { type: "string" }, only: { type: "string" } };
    const { values, positionals } = parseArgs({ options, allowPositionals: true });
    if (values.rounds !== undefined && !isCount(values.rounds)) fail("--rounds takes a whole number from 1.");
    const subjects = positionals.length > 0 ? positionals : ["1000", "10000", "100000"];
    return {
      against: values.against && existingPath(values.against),
      givenRounds: values.rounds && Number(values.rounds),
      only: new RegExp(values.only ?? ""),
      subjects: subjects.map((subject) => (isCount(subject) ? Number(subject) : existingPath(subject))),
    };
  } catch (error) {
    fail(error.message);
  }
}

const { against, givenRounds, only, subjects } = readArguments();

const ask = (...args) =>
  Bun.spawnSync([BINARY, ...args])
    .stdout.toString()
    .trim();

/** Returns each row's label, and a function that gives its subject in a given binary. */
function commandRows(vault, note) {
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
    ...Object.fromEntries(["overview", "orphans", "tags", "list", "tasks", "graph", "check"].map((name) => [name, []])),
    "graph --metrics": ["--metrics"],
    "tasks --query": ["--query", "not done"],
    dataview: [`TABLE status, length(file.inlinks) FROM ${tag ? `#${tag}` : '""'} SORT file.name`],
    "dataview --js": [
      "--js",
      'dv.table(["Note", "In"], dv.pages().limit(1000).map((p) => [p.file.link, p.file.inlinks.length]))',
    ],
    sql: ["select key, count(*) from notes join properties using (path) group by key"],
  };
  return [
    ...Object.entries(commands).map(([label, rest]) => [
      label,
      (binary) => commandSubject([binary, label.split(/\W/)[0], vault, ...rest, "--json"]),
    ]),
    ["export", (binary) => commandSubject([binary, "export", vault])],
  ];
}

async function benchmark(title, vault, generatedNote) {
  const size = Number(ask("list", vault, "--count"));
  if (!(size > 0)) fail(`"${title}" holds no notes.`);
  const linked = ask("graph", vault, "--sort", "incoming:desc", "--limit", "20", "--select", "path")
    .split("\n")
    .slice(-11);
  const underNode = ["node", join(ROOT, "bin/vori.js"), "orphans", vault, "--json"];
  const rows = [
    ...commandRows(vault, generatedNote ?? linked[0]),
    // The other build is only a binary, so it has no counterpart to this row.
    ...(against ? [] : [["orphans, under Node", () => commandSubject(underNode)]]),
    ...serverRows(vault, linked, generatedNote !== undefined),
  ].filter(([label]) => only.test(label));
  const rounds = givenRounds ?? (size > 20_000 ? 3 : 9);
  console.log(`\n${title}: ${size} notes, median of ${rounds} ${rounds === 1 ? "round" : "rounds"}\n`);
  printHeader(Boolean(against));
  for (const [label, startIn] of rows) {
    const starters = { start: () => startIn(BINARY), startOther: against && (() => startIn(against)) };
    await printRow(label, starters, { vault, rounds });
  }
}

console.log(`${cpus().length} × ${cpus()[0].model}${hasRipgrep ? "" : "; install ripgrep for the ratios"}`);
for (const subject of subjects) {
  if (typeof subject === "string") {
    await benchmark(subject, subject);
    continue;
  }
  const vault = mkdtempSync(join(tmpdir(), "vori-bench-"));
  try {
    await benchmark("Generated", vault, generateVault(vault, Math.max(20, subject)));
  } finally {
    rmSync(vault, { recursive: true });
  }
}
